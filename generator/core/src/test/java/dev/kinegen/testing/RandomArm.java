package dev.kinegen.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A seeded arm that mixes every option, as a description and as plain 4×4 matrices. The matrices
 * come from the numbers themselves, so they share nothing with the reader or the compiler.
 */
public final class RandomArm {
  private record Line(RealMatrix before, char type, int sign, RealMatrix after) {}

  private final Random random;
  private final boolean millimetres;
  private final boolean degrees;
  private final boolean named;
  private final StringBuilder parameters = new StringBuilder();
  private final List<Double> arguments = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final String text;
  private int names;

  /** With {@code named}, some values are parameters, with values and without. */
  public RandomArm(long seed, int rows, boolean named) {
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
          .append(type == 'X' ? "type: fixed, " + placement() : link(type, modified))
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
    int joint = 0;
    for (Line line : lines) {
      double value = line.type() == 'F' ? 0 : line.sign() * q[joint++];
      pose =
          pose.multiply(line.before())
              .multiply(line.type() == 'R' ? turn(2, value) : shift(2, value))
              .multiply(line.after());
      if (line.type() != 'F') {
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
    lines.add(
        new Line(modified ? x : shift(0, 0), type, flip ? -1 : 1, modified ? z : z.multiply(x)));
    return "type: %s, a: %s, alpha: %s, %s: %s, %s: %s%s"
        .formatted(
            type,
            writeLength(a),
            writeAngle(alpha),
            type == 'P' && random.nextBoolean() ? "offset" : "d",
            writeLength(d),
            type == 'R' && random.nextBoolean() ? "offset" : "theta",
            writeAngle(theta),
            flip ? ", flip: true" : "");
  }

  private String placement() {
    double[] xyz = {length(), length(), length()};
    double[] rpy = {angle(), angle(), angle()};
    RealMatrix pose = shift(0, xyz[0]).multiply(shift(1, xyz[1])).multiply(shift(2, xyz[2]));
    for (int axis = 2; axis >= 0; axis--) {
      pose = pose.multiply(turn(axis, Math.toRadians(rpy[axis])));
    }
    lines.add(new Line(pose, 'F', 1, shift(0, 0)));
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
    return write(BigDecimal.valueOf(metres).movePointRight(millimetres ? 3 : 0).doubleValue());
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
