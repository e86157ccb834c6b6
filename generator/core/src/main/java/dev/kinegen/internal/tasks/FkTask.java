package dev.kinegen.internal.tasks;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.InterpretedArm;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.internal.reference.Singularity;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pose of the tool or of a named frame for some joint values, by the plain matrix product.
 *
 * @param values one for each joint, as typed
 * @param frame the name of the frame, or empty for the tool
 */
public record FkTask(
    List<String> values,
    Optional<String> frame,
    boolean degrees,
    boolean withJacobian,
    boolean withTorques) {
  public Answer run(DescriptionFile input, Consumer<List<Diagnostic>> report) {
    Loaded loaded = input.loadNumeric();
    Description description = loaded.description();
    if (withTorques && !description.hasMasses()) {
      loaded
          .diagnostics()
          .error(
              description.rows().get(0).at(),
              "--torques needs masses; give the rows 'mass' and 'com'");
    }
    report.accept(loaded.diagnostics().finish());
    ReferenceArm arm = new ReferenceArm(description);
    Numbers numbers = new Numbers(degrees);
    double[] q = numbers.readJoints(values, arm.joints());
    Optional<NamedFrame> named = frame.map(name -> FrameOption.find(name, description));
    Pose pose = named.map(own -> arm.pose(own, q)).orElseGet(() -> arm.pose(q));
    List<String> outside =
        IntStream.range(0, q.length)
            .filter(i -> q[i] < arm.joints().get(i).lower() || q[i] > arm.joints().get(i).upper())
            .mapToObj(description::jointName)
            .toList();
    List<String> lines =
        new ArrayList<>(
            pose(frame.orElse("tool"), pose, description.units().length(), numbers.angleUnit()));
    Map<String, Object> json =
        object(
            "pose", pose.toArray(),
            "xyz", pose.transformPoint(0, 0, 0),
            "rpy", numbers.angles(pose.toRpy()),
            "angleUnit", numbers.angleUnit().symbol(),
            "quaternion", pose.toQuaternion(),
            "outsideLimits", outside);
    addConfiguration(loaded, q, lines, json);
    if (withJacobian) {
      double[] jacobian = new double[6 * q.length];
      named.ifPresentOrElse(own -> arm.jacobian(own, q, jacobian), () -> arm.jacobian(q, jacobian));
      json.put("jacobian", jacobian);
      Figures table =
          new Figures(
              List.of(
                  "Jacobian, per rad or m",
                  "vx (m)",
                  "vy (m)",
                  "vz (m)",
                  "wx (rad)",
                  "wy (rad)",
                  "wz (rad)"));
      IntStream.range(0, q.length)
          .forEach(
              joint -> table.with(description.jointName(joint), column(jacobian, q.length, joint)));
      addParagraph(lines, table.lines());
      addSingularity(named.map(description::throughFrame).orElse(description), q, lines, json);
    }
    if (withTorques) {
      double[] torques = new double[q.length];
      new ReferenceDynamics(arm).gravityTorques(q, torques);
      json.put("torques", torques);
      Stream<String> labels =
          arm.joints().stream()
              .map(
                  joint ->
                      joint.name() + (joint.type() == Joint.Type.REVOLUTE ? " (N m)" : " (N)"));
      addParagraph(
          lines,
          new Figures(Stream.concat(Stream.of("To hold still"), labels).toList())
              .with("torque", torques)
              .lines());
    }
    if (!outside.isEmpty()) {
      addParagraph(
          lines, List.of("Outside limits: " + Source.printable(String.join(", ", outside))));
    }
    return new Answer(lines, Json.write(json), numbers.warnings(values.stream()), Optional.empty());
  }

  private static void addSingularity(
      Description arm, double[] q, List<String> lines, Map<String, Object> json) {
    boolean isSingular = Singularity.isAt(arm, q);
    json.put("singular", isSingular);
    if (isSingular) {
      addParagraph(lines, List.of("Singular: at this posture, a direction of motion is lost."));
    }
  }

  private static void addConfiguration(
      Loaded loaded, double[] q, List<String> lines, Map<String, Object> json) {
    Compilation inverses = Compiler.inverses(loaded.description(), loaded.diagnostics());
    int configuration = new InterpretedArm(inverses, loaded.description()).configuration(q);
    json.put("configuration", configuration);
    if (configuration >= 0) {
      lines.add("configuration: " + configuration);
    }
  }

  private static List<String> pose(String subject, Pose pose, Unit length, Unit angle) {
    double[] rows = pose.toArray();
    Figures matrix = new Figures(List.of("In the world", "x", "y", "z"));
    IntStream.range(0, 3)
        .forEach(axis -> matrix.with(subject + "'s " + "xyz".charAt(axis), column(rows, 4, axis)));
    // The other commands take metres, so those are always there.
    Stream.of(length, Unit.M)
        .distinct()
        .forEach(unit -> matrix.with("point (" + unit.symbol() + ")", unit, column(rows, 4, 3)));
    List<String> lines = new ArrayList<>(matrix.lines());
    addParagraph(
        lines,
        List.of(
            "roll, pitch, yaw (" + angle.symbol() + "): " + joined(pose.toRpy(), angle),
            "quaternion w, x, y, z: " + joined(pose.toQuaternion(), Unit.M)));
    return lines;
  }

  private static String joined(double[] values, Unit unit) {
    return Arrays.stream(values)
        .mapToObj(value -> Figures.text(value, unit))
        .collect(Collectors.joining(" "));
  }

  private static double[] column(double[] rows, int width, int column) {
    return IntStream.range(0, rows.length / width)
        .mapToDouble(row -> rows[row * width + column])
        .toArray();
  }

  private static void addParagraph(List<String> lines, List<String> paragraph) {
    lines.add("");
    lines.addAll(paragraph);
  }
}
