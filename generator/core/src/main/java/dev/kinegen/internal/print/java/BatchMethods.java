package dev.kinegen.internal.print.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.runtime.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Prints {@code forwardBatch}, and the methods that it calls. */
final class BatchMethods {
  private BatchMethods() {}

  static List<MethodSpec> of(Compilation arm) {
    List<ParameterSpec> arrays =
        List.of(
            StraightMethods.parameter(double[][].class, "q"),
            StraightMethods.parameter(double[][].class, "poses"));
    MethodSpec.Builder batch =
        StraightMethods.overriding("forwardBatch")
            .addJavadoc(
                "{@link #forward} for each {@code i} in {@code [from, to)}: from {@code"
                    + " q[joint][i]} to\n")
            .addJavadoc("{@code poses[entry][i]}.\n")
            .addParameters(arrays)
            .addParameter(int.class, "from")
            .addParameter(int.class, "to")
            .addStatement("$T.batch(q, $L, poses, from, to)", Checks.class, arm.description().dof())
            .beginControlFlow("for (int i = from; i < to; i++)")
            .addStatement("forwardAt(q, poses, i)")
            .endControlFlow();
    List<ParameterSpec> indexed =
        Stream.concat(arrays.stream(), Stream.of(StraightMethods.parameter(int.class, "i")))
            .toList();
    MethodSpec.Builder one =
        MethodSpec.methodBuilder("forwardAt").addModifiers(Modifier.PRIVATE).addParameters(indexed);
    List<MethodSpec> methods = new ArrayList<>(List.of(batch.build()));
    methods.addAll(
        StraightMethods.parts(
            one, "forwardAt", indexed, arm.forward().body(), new Expressions("[i]")));
    return methods;
  }
}
