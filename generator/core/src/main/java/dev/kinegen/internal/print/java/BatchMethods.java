package dev.kinegen.internal.print.java;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.runtime.Batches;
import dev.kinegen.runtime.Checks;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Prints {@code forwardBatch}, and the methods that it calls. */
final class BatchMethods {
  /**
   * Longer blocks spend less on the ends of their loops, and shorter ones stay in a nearer cache.
   */
  private static final int POSES_IN_A_BLOCK = 2048;

  /** HotSpot compiles a method at its 200th call, and looks at every 128th. */
  private static final int IDLE_RUNS_A_BLOCK = 256;

  /**
   * The optimising compiler takes a method after 600 calls, or many times that while it is busy. If
   * 40,000 rounds of a loop come first, it compiles the loop twice: for the call that is running,
   * and much later for new calls.
   */
  private static final int IDLE_RUNS = 32 * IDLE_RUNS_A_BLOCK;

  private static final List<ParameterSpec> ARRAYS =
      List.of(
          StraightMethods.parameter(double[][].class, "q"),
          StraightMethods.parameter(double[][].class, "poses"));

  private static final List<ParameterSpec> RANGE =
      Stream.concat(ARRAYS.stream(), Stream.of("from", "to").map(BatchMethods::index)).toList();

  private BatchMethods() {}

  static void addTo(TypeSpec.Builder type, Compilation arm, Interfaces interfaces) {
    MethodSpec.Builder batch =
        interfaces
            .method("forwardBatch")
            .addJavadoc(
                "{@link #forward} for each {@code i} in {@code [from, to)}: from {@code"
                    + " q[joint][i]} to\n")
            .addJavadoc("{@code poses[entry][i]}.\n")
            .addParameters(RANGE)
            .addStatement(
                "$T.batch(q, $L, poses, from, to)", Checks.class, arm.description().dof());
    if (arm.batch().isPresent()) {
      batch
          .addStatement("int start = from")
          .beginControlFlow("while ($T.suits(q, poses, to - start))", Batches.class)
          .beginControlFlow(
              "for (int n = 0; n < $L && idleRuns < $L; n++, idleRuns++)",
              IDLE_RUNS_A_BLOCK,
              IDLE_RUNS)
          .addStatement("forwardBlock(q, poses, start, start)")
          .endControlFlow()
          .addStatement("int end = start + $T.min(BLOCK, to - start)", Math.class)
          .addStatement("forwardBlock(q, poses, start, end)")
          .addStatement("start = end")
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
        .ifPresent(loops -> type.addFields(fields()).addMethods(LoopMethods.of(loops, RANGE)));
    List<ParameterSpec> indexed = Stream.concat(ARRAYS.stream(), Stream.of(index("i"))).toList();
    MethodSpec.Builder one =
        MethodSpec.methodBuilder("forwardAt").addModifiers(Modifier.PRIVATE).addParameters(indexed);
    type.addMethods(
        StraightMethods.parts(
            one, "forwardAt", indexed, arm.forward().body(), Expressions.IN_A_BATCH));
  }

  private static List<FieldSpec> fields() {
    return List.of(
        FieldSpec.builder(int.class, "BLOCK", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer("$L", POSES_IN_A_BLOCK)
            .build(),
        FieldSpec.builder(int.class, "idleRuns", Modifier.PRIVATE, Modifier.STATIC)
            .addJavadoc(
                """
                The first blocks start with runs on no poses, since the JIT compiles a method that is
                called often much sooner than one that runs long. Threads may race here, to no harm.
                """)
            .build());
  }

  private static ParameterSpec index(String name) {
    return StraightMethods.parameter(int.class, name);
  }
}
