package dev.kinegen.internal.print.java;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.runtime.Batches;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.Scratch;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Prints {@code forwardBatch}, and the methods that it calls. */
final class BatchMethods {
  /**
   * Longer blocks spend less on the ends of their loops, and shorter ones stay in a nearer cache.
   */
  private static final int POSES_IN_A_BLOCK = 2048;

  private static final List<ParameterSpec> ARRAYS =
      List.of(
          StraightMethods.parameter(double[][].class, "q"),
          StraightMethods.parameter(double[][].class, "poses"));

  private BatchMethods() {}

  static void addTo(TypeSpec.Builder type, Compilation arm) {
    MethodSpec.Builder batch =
        StraightMethods.overriding("forwardBatch")
            .addJavadoc(
                "{@link #forward} for each {@code i} in {@code [from, to)}: from {@code"
                    + " q[joint][i]} to\n")
            .addJavadoc("{@code poses[entry][i]}.\n")
            .addParameters(ARRAYS)
            .addParameter(int.class, "from")
            .addParameter(int.class, "to")
            .addStatement(
                "$T.batch(q, $L, poses, from, to)", Checks.class, arm.description().dof());
    if (arm.batch().isPresent()) {
      batch
          .addStatement("int start = from")
          .beginControlFlow("while ($T.paysFor(to - start))", Batches.class)
          .addStatement("int n = $T.min(BLOCK, to - start)", Math.class)
          .addStatement("forwardBlock(q, poses, start, n)")
          .addStatement("start += n")
          .endControlFlow();
    }
    type.addMethod(
        batch
            .beginControlFlow(
                "for (int i = $L; i < to; i++)", arm.batch().isPresent() ? "start" : "from")
            .addStatement("forwardAt(q, poses, i)")
            .endControlFlow()
            .build());
    arm.batch()
        .ifPresent(
            block ->
                type.addField(
                        constant(int.class, "BLOCK").initializer("$L", POSES_IN_A_BLOCK).build())
                    .addField(
                        constant(Scratch.class, "ROWS")
                            .initializer("new $T($L, BLOCK)", Scratch.class, block.rows())
                            .build())
                    .addMethods(BlockMethod.of(block, ARRAYS)));
    List<ParameterSpec> indexed =
        Stream.concat(ARRAYS.stream(), Stream.of(StraightMethods.parameter(int.class, "i")))
            .toList();
    MethodSpec.Builder one =
        MethodSpec.methodBuilder("forwardAt").addModifiers(Modifier.PRIVATE).addParameters(indexed);
    type.addMethods(
        StraightMethods.parts(
            one, "forwardAt", indexed, arm.forward().body(), new Expressions("[i]")));
  }

  private static FieldSpec.Builder constant(Class<?> type, String name) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }
}
