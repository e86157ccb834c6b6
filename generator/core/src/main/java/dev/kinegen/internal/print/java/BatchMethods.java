package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.derive.batch.Batch;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.runtime.BatchTable;
import dev.kinegen.runtime.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Prints {@code forwardBatch}: with a table for the runtime's loops, or else pose by pose. */
record BatchMethods(Compilation arm) {
  private static final List<ParameterSpec> ARRAYS =
      List.of(
          StraightMethods.parameter(double[][].class, "q"),
          StraightMethods.parameter(double[][].class, "poses"));

  /** Returns the table: a constant, or else a field that {@link #assignment} sets. */
  Optional<FieldSpec> field() {
    return arm.batch()
        .map(
            batch ->
                isConstant()
                    ? FieldSpec.builder(
                            BatchTable.class, "BATCH", Modifier.PRIVATE, Modifier.STATIC)
                        .initializer(table(batch))
                    : FieldSpec.builder(BatchTable.class, "batch", Modifier.PRIVATE))
        .map(
            field ->
                field
                    .addModifiers(Modifier.FINAL)
                    .addJavadoc(
                        "The way to the tool, for batches: each step is by a constant, plus joints"
                            + " times factors.\n")
                    .build());
  }

  /** Returns the constructor's statement, if the table may depend on its arguments. */
  CodeBlock assignment() {
    return arm.batch()
        .filter(batch -> !isConstant())
        .map(batch -> CodeBlock.of("this.batch = $L;\n", table(batch)))
        .orElse(CodeBlock.of(""));
  }

  List<MethodSpec> methods(Interfaces interfaces) {
    if (!arm.contents().includes(Contents.BATCH)) {
      return List.of();
    }
    MethodSpec.Builder batch =
        interfaces
            .method(Contents.BATCH)
            .addJavadoc(
                """
                {@link #forward} for each {@code i} in {@code [from, to)}: from {@code q[joint][i]} to
                {@code poses[entry][i]}.
                """)
            .addParameters(ARRAYS)
            .addParameter(int.class, "from")
            .addParameter(int.class, "to");
    if (field().isPresent()) {
      return List.of(batch.addStatement("$N.run(this, q, poses, from, to)", field().get()).build());
    }
    batch
        .addStatement("$T.batch(q, $L, poses, from, to)", Checks.class, arm.description().dof())
        .beginControlFlow("for (int i = from; i < to; i++)")
        .addStatement("forwardAt(q, poses, i)")
        .endControlFlow();
    List<ParameterSpec> indexed =
        Stream.concat(ARRAYS.stream(), Stream.of(StraightMethods.parameter(int.class, "i")))
            .toList();
    MethodSpec.Builder one =
        MethodSpec.methodBuilder("forwardAt").addModifiers(Modifier.PRIVATE).addParameters(indexed);
    List<MethodSpec> methods = new ArrayList<>(List.of(batch.build()));
    methods.addAll(
        StraightMethods.parts(
            one, "forwardAt", indexed, arm.forward().body(), Expressions.IN_A_BATCH));
    return methods;
  }

  private boolean isConstant() {
    return arm.construction().arguments().isEmpty();
  }

  private CodeBlock table(Listed<Batch> batch) {
    List<Statement> constants = batch.body().parts().get(0).statements();
    CodeBlock rows =
        IntStream.range(0, constants.size())
            .mapToObj(i -> row(batch.what().steps().get(i), (Statement.Store) constants.get(i)))
            .collect(CodeBlock.joining(",\n"));
    return CodeBlock.of(
        "new $T($L, new double[][] {\n$>$>$L$<$<})",
        BatchTable.class,
        arm.description().dof(),
        rows);
  }

  private CodeBlock row(Motion step, Statement.Store constant) {
    CodeBlock.Builder row =
        CodeBlock.builder()
            .add(
                "{$T.$L_$L, ",
                BatchTable.class,
                step instanceof Motion.Turn ? "TURN" : "SHIFT",
                step.axis().name())
            .add(Expressions.PLAIN.of(constant.value()));
    step.amount()
        .joints()
        .forEach(
            (joint, factor) ->
                row.add(
                    ",$W$L, $L",
                    arm.construction().jointIndices().get(joint),
                    JavaText.number(factor.doubleValue())));
    return row.add("}").build();
  }
}
