package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.derive.derivation.Derivation.Output;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Part;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.runtime.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The methods of {@link Kinematics} that compute. */
final class ForwardMethods {
  private final Compilation arm;
  private final Members members;
  private final int dof;

  ForwardMethods(Compilation arm, Members members) {
    this.arm = arm;
    this.members = members;
    this.dof = arm.description().dof();
  }

  /** Returns a method, and after it the further parts of a long one. */
  List<MethodSpec> of(Method method) {
    List<ParameterSpec> arrays = new ArrayList<>(List.of(parameter(double[].class, "q")));
    MethodSpec.Builder head =
        overriding(method.javaName())
            .addJavadoc("$L\n\n<p>$L.\n", summary(method), arm.cost(method).inWords())
            .addStatement("$T.length($S, q, $L)", Checks.class, "q", dof);
    for (Output output : method.outputs()) {
      String name = output.parameter();
      arrays.add(parameter(double[].class, name));
      head.addStatement(
          "$T.room($S, $L, $L)", Checks.class, name, name, Method.length(output, dof));
    }
    return parts(head.addParameters(arrays), method.javaName(), arrays, arm.routine(method), false);
  }

  /** Returns {@code forwardBatch}, and the methods that it calls. */
  List<MethodSpec> batch() {
    List<ParameterSpec> arrays =
        List.of(parameter(double[][].class, "q"), parameter(double[][].class, "poses"));
    MethodSpec.Builder batch =
        overriding("forwardBatch")
            .addJavadoc(
                "{@link #forward} for each {@code i} in {@code [from, to)}: from {@code"
                    + " q[joint][i]} to\n")
            .addJavadoc("{@code poses[entry][i]}.\n")
            .addParameters(arrays)
            .addParameter(int.class, "from")
            .addParameter(int.class, "to")
            .addStatement("$T.batch(q, $L, poses, from, to)", Checks.class, dof)
            .beginControlFlow("for (int i = from; i < to; i++)")
            .addStatement("forwardAt(q, poses, i)")
            .endControlFlow();
    List<ParameterSpec> indexed =
        Stream.concat(arrays.stream(), Stream.of(parameter(int.class, "i"))).toList();
    MethodSpec.Builder one =
        MethodSpec.methodBuilder("forwardAt").addModifiers(Modifier.PRIVATE).addParameters(indexed);
    List<MethodSpec> methods = new ArrayList<>(List.of(batch.build()));
    methods.addAll(parts(one, "forwardAt", indexed, arm.routine(Method.FORWARD), true));
    return methods;
  }

  static MethodSpec.Builder overriding(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  /** Each part ends by calling the next with the values still needed, so nothing is allocated. */
  private List<MethodSpec> parts(
      MethodSpec.Builder head,
      String name,
      List<ParameterSpec> shared,
      Routine routine,
      boolean inBatch) {
    List<Part> parts = Part.methods(routine);
    List<MethodSpec> methods = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      List<Node> handedOn = i + 1 < parts.size() ? parts.get(i + 1).inherited() : List.of();
      Listing listing = new Listing(part.routine(), members.locals(), part.inherited(), handedOn);
      MethodSpec.Builder method = head;
      if (i > 0) {
        method = MethodSpec.methodBuilder(name + "Part" + (i + 1)).addModifiers(Modifier.PRIVATE);
        method.addParameters(shared);
        for (Node node : part.inherited()) {
          method.addParameter(double.class, listing.variable(node).text());
        }
      }
      method.addCode(new ScalarBody(listing, members, inBatch).print(i == 0 && !inBatch));
      if (i + 1 < parts.size()) {
        Stream<String> arguments =
            Stream.concat(
                shared.stream().map(ParameterSpec::name),
                handedOn.stream().map(node -> listing.variable(node).text()));
        method
            .addCode("\n// The JIT does not compile a method much longer than this one.\n")
            .addStatement(
                "$LPart$L($L)",
                name,
                i + 2,
                CodeBlock.join(arguments.map(CodeBlock::of).toList(), ",$W"));
      }
      methods.add(method.build());
    }
    return methods;
  }

  private static ParameterSpec parameter(Class<?> type, String name) {
    return ParameterSpec.builder(type, name).build();
  }

  private static String summary(Method method) {
    return switch (method) {
      case FORWARD -> "The tool's pose in the world frame, as the rows of {@code [R | p]}.";
      case POSITION -> "The tool point in the world frame.";
      case FRAMES -> "The world pose of the frame that each joint's row ends in, 12 numbers each.";
      case JACOBIAN -> "The Jacobian of the tool point in world axes: rows vx, vy, vz, wx, wy, wz.";
      case TOOL_JACOBIAN ->
          "The Jacobian of the tool point in the tool's axes: rows vx, vy, vz, wx, wy, wz.";
      case FORWARD_WITH_JACOBIAN ->
          "The tool's pose, and the Jacobian of the tool point in world axes.";
    };
  }
}
