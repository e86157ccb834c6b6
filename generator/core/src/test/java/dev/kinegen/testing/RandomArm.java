package dev.kinegen.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A seeded arm that mixes every option, as a description and as plain 4×4 matrices. The matrices
 * come from the numbers themselves, so they share nothing with the reader or the compiler.
 */
public final class RandomArm {
  /** A row: it moves by {@code factors} of the joints, about or along z between two constants. */
  private record Line(
      RealMatrix before,
      char type,
      Map<Integer, Double> factors,
      boolean isJoint,
      RealMatrix after) {}

  private final Random random;
  private final boolean millimetres;
  private final boolean degrees;
  private final boolean named;
  private final StringBuilder parameters = new StringBuilder();
  private final List<Double> arguments = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final String text;
  private int names;
  private final StringBuilder types = new StringBuilder();
  private final boolean isLinkage;

  /** With {@code named}, some values are parameters, with values and without. */
  public RandomArm(long seed, int rows, boolean named) {
    this(seed, rows, named, false);
  }

  /** A linkage also has rows by their axes, and couplings. */
  public RandomArm(long seed, int rows, boolean named, boolean isLinkage) {
    this.isLinkage = isLinkage;
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.named = named;
    millimetres = random.nextBoolean();
    degrees = random.nextBoolean();
    boolean modified = random.nextBoolean();
    StringBuilder body =
        new StringBuilder(random.nextBoolean() ? "base: {" + placement() + "}\n" : "")
            .append("joints:\n");
    int moving = random.nextInt(rows);
    for (int row = 0; row < rows; row++) {
      char type = "RRRRRRPPFX".charAt(random.nextInt(row == moving ? 8 : 10));
      body.append("  - {")
          .append(
              type == 'X'
                  ? "type: fixed, " + placement()
                  : isLinkage && type != 'F' && random.nextBoolean()
                      ? onAxis(type)
                      : link(type, modified))
          .append("}\n");
    }
    body.append(random.nextBoolean() ? "tool: {" + placement() + "}\n" : "");
    text =
        "name: random\nconvention: %s\nunits: {length: %s, angle: %s}\nparameters:\n%s%s"
            .formatted(
                modified ? "modified" : "standard",
                millimetres ? "mm" : "m",
                degrees ? "deg" : "rad",
                parameters,
                body);
  }

  public String text() {
    return text;
  }

  /** Returns the description with a body on every row, and here and there a rotor. */
  public String textWithMasses() {
    return Pattern.compile("(?m)^(  - |tool: )(\\{.*)}$")
        .matcher(text)
        .replaceAll(
            row -> {
              boolean hasRotor = row.group().contains("name: j") && random.nextBoolean();
              return "$1$2, mass: %s, com: [%s, %s, %s], inertia: {xx: 0.06, yy: %s, zz: 0.05, xy: %s, yz: 0.002}%s}"
                  .formatted(
                      1 + random.nextInt(40) / 10.0,
                      inFile(length()),
                      inFile(length()),
                      inFile(length()),
                      random.nextBoolean() ? 0.06 : 0.08,
                      random.nextInt(3) / -500.0,
                      hasRotor ? ", rotor_inertia: 0.3" : "");
            })
        .replace("units: {", "gravity: [1, 0, -4]\nunits: {inertia: kg m2, ");
  }

  private double inFile(double metres) {
    return BigDecimal.valueOf(metres).movePointRight(millimetres ? 3 : 0).doubleValue();
  }

  public double[] arguments() {
    return arguments.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public double[] pose(double[] q) {
    double[] frames = frames(q);
    return Arrays.copyOfRange(frames, frames.length - 12, frames.length);
  }

  /** Returns each joint's frame, and then the tool's. */
  public double[] frames(double[] q) {
    DoubleStream.Builder frames = DoubleStream.builder();
    Consumer<RealMatrix> add =
        m -> Arrays.stream(m.getData()).limit(3).flatMapToDouble(Arrays::stream).forEach(frames);
    RealMatrix pose = shift(0, 0);

    for (Line line : lines) {
      double value =
          line.factors().entrySet().stream()
              .mapToDouble(joint -> joint.getValue() * q[joint.getKey()])
              .sum();
      pose =
          pose.multiply(line.before())
              .multiply(line.type() == 'R' ? turn(2, value) : shift(2, value))
              .multiply(line.after());
      if (line.isJoint()) {
        add.accept(pose);
      }
    }
    add.accept(pose);
    return frames.build().toArray();
  }

  private String link(char type, boolean modified) {
    double a = length();
    double alpha = angle();
    double d = length();
    double theta = angle();
    boolean flip = type != 'F' && random.nextInt(4) == 0;
    RealMatrix x = shift(0, a).multiply(turn(0, Math.toRadians(alpha)));
    RealMatrix z = shift(2, d).multiply(turn(2, Math.toRadians(theta)));
    String drive = drive(modified ? x : shift(0, 0), type, flip, modified ? z : z.multiply(x));
    return "type: %s, a: %s, alpha: %s, %s: %s, %s: %s%s"
        .formatted(
            type,
            writeLength(a),
            writeAngle(alpha),
            type == 'P' && random.nextBoolean() ? "offset" : "d",
            writeLength(d),
            type == 'R' && random.nextBoolean() ? "offset" : "theta",
            writeAngle(theta),
            drive);
  }

  private String onAxis(char type) {
    String origin = placement();
    RealMatrix before = lines.remove(lines.size() - 1).before();
    int kind = random.nextInt(5);
    RealMatrix toAxis =
        List.of(
                shift(0, 0),
                turn(1, Math.PI / 2),
                turn(0, Math.PI / 2),
                turn(1, Math.atan2(3, 4)),
                turn(2, Math.atan2(2, 1)).multiply(turn(1, Math.acos(-2 / 3.0))))
            .get(kind);
    double offset = type == 'R' ? angle() : length();
    RealMatrix moved = type == 'R' ? turn(2, Math.toRadians(offset)) : shift(2, offset);
    boolean flip = random.nextInt(4) == 0;
    String drive = drive(before.multiply(toAxis), type, flip, moved.multiply(toAxis.transpose()));
    // A flip turns the joint round, and leaves the offset.
    return "type: %s, %s, axis: %s, offset: %s%s"
        .formatted(
            type,
            origin,
            List.of("z", "x", "-y", "[3, 0, 4]", "[1, 2, -2]").get(kind),
            type == 'R' ? writeAngle(offset) : writeLength(offset),
            drive);
  }

  /** Adds a row, and returns the keys that say what moves it. */
  private String drive(RealMatrix before, char type, boolean flip, RealMatrix after) {
    int own = types.length();
    int leader = types.indexOf(String.valueOf(type), isLinkage ? random.nextInt(own + 1) : 0);
    boolean isCoupled = isLinkage && leader >= 0 && random.nextBoolean();
    boolean isJoint = type != 'F' && (!isCoupled || random.nextBoolean());
    Map<Integer, Double> factors = new TreeMap<>();
    if (isCoupled) {
      factors.put(leader, new double[] {-1, -1, 1, 2, -0.5, 0.37}[random.nextInt(6)]);
    }
    if (isJoint) {
      factors.put(own, isCoupled && flip ? 0.5 : flip ? -1 : 1);
      types.append(type);
    }
    lines.add(new Line(before, type, factors, isJoint, after));
    String coupling =
        factors.entrySet().stream()
            .map(joint -> "j" + joint.getKey() + ": " + joint.getValue())
            .collect(Collectors.joining(", ", ", coupling: {", "}"));
    return (isJoint && isLinkage ? ", name: j" + own : "")
        + (isCoupled ? coupling : flip ? ", flip: true" : "");
  }

  private String placement() {
    double[] xyz = {length(), length(), length()};
    double[] rpy = {angle(), angle(), angle()};
    RealMatrix pose = shift(0, xyz[0]).multiply(shift(1, xyz[1])).multiply(shift(2, xyz[2]));
    for (int axis = 2; axis >= 0; axis--) {
      pose = pose.multiply(turn(axis, Math.toRadians(rpy[axis])));
    }
    lines.add(new Line(pose, 'F', Map.of(), false, shift(0, 0)));
    return "xyz: %s, rpy: %s"
        .formatted(
            Arrays.stream(xyz).mapToObj(this::writeLength).toList(),
            Arrays.stream(rpy).mapToObj(this::writeAngle).toList());
  }

  private double length() {
    return new double[] {0, 0, 1, 0.25, -0.25, random.nextInt(-600, 600) / 1000.0}
        [random.nextInt(6)];
  }

  private double angle() {
    return new double[] {0, 0, 0, 90, -90, 180, 60, -45, 30, random.nextInt(-1800, 1800) / 10.0}
        [random.nextInt(10)];
  }

  private String writeLength(double metres) {
    return write(inFile(metres));
  }

  private String writeAngle(double angle) {
    return degrees
        ? write(angle)
        : random.nextBoolean() ? write(angle) + "*pi/180" : angle + " deg";
  }

  private String write(double value) {
    int kind = named ? random.nextInt(12) : 11;
    if (kind > 2) {
      return Double.toString(value);
    }
    String name = "p" + names++;
    parameters.append("  ").append(name).append(kind == 0 ? ": " + -value : ":").append('\n');
    arguments.addAll(kind == 0 ? List.of() : List.of(kind == 1 ? value : (value - 1) / 2));
    return List.of("-" + name, name, "(2*" + name + " + 1)").get(kind);
  }

  private static RealMatrix shift(int axis, double length) {
    RealMatrix m = MatrixUtils.createRealIdentityMatrix(4);
    m.setEntry(axis, 3, length);
    return m;
  }

  private static RealMatrix turn(int axis, double angle) {
    RealMatrix m = MatrixUtils.createRealIdentityMatrix(4);
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    m.setEntry(u, u, Math.cos(angle));
    m.setEntry(v, v, Math.cos(angle));
    m.setEntry(v, u, Math.sin(angle));
    m.setEntry(u, v, -Math.sin(angle));
    return m;
  }
}
