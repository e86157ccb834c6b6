package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.compilation.Compilation.Loops;
import dev.kinegen.internal.derive.batch.BatchRow;
import dev.kinegen.internal.derive.batch.Halving;
import dev.kinegen.internal.derive.batch.Loop;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.runtime.Batches;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Prints {@code forwardBlock} and its loops: the form of {@code forward} that the JIT vectorises.
 */
final class LoopMethods {
  private LoopMethods() {}

  /** Takes the parameters of {@code forwardBatch}, which all these methods have too. */
  static List<MethodSpec> of(Loops batch, List<ParameterSpec> parameters) {
    MethodSpec.Builder block =
        MethodSpec.methodBuilder("forwardBlock")
            .addJavadoc(
                """
                Carries the tool's frame to the base, in the rows of the result. The JIT vectorises each
                loop, thanks to XORs that compute nothing and to the early returns: see {@link $T}.
                """,
                Batches.class)
            .addModifiers(Modifier.PRIVATE)
            .addParameters(parameters);
    List<MethodSpec> loops = new ArrayList<>();
    for (Listed<Loop> loop : batch.loops()) {
      String name = "loop" + (loops.size() + 1);
      loops.add(loop(name, loop, parameters));
      loop.what().halving().map(LoopMethods::call).ifPresent(block::addStatement);
      block.addStatement("$T.keep($L(q, poses, from, to))", Batches.class, name);
    }
    block.addCode("\n// A pose with a huge angle, or a NaN, is done again with more care.\n");
    for (BatchRow guard : batch.guards()) {
      block
          .beginControlFlow(
              "for (int i = from; (i = $T.nextUndefined($L, i, to)) < to; i++)",
              Batches.class,
              source(guard))
          .addStatement("forwardAt(q, poses, i)")
          .endControlFlow();
    }
    return Stream.concat(Stream.of(block.build()), loops.stream()).toList();
  }

  private static CodeBlock call(Halving halving) {
    return CodeBlock.of(
        "$T.halve($L, $L, $L, from, to)",
        Batches.class,
        source(halving.angles()),
        source(halving.xs()),
        source(halving.ys()));
  }

  private static MethodSpec loop(String name, Listed<Loop> listed, List<ParameterSpec> parameters) {
    Loop loop = listed.what();
    List<CodeBlock> rows =
        Stream.concat(loop.reads().stream(), loop.writes().stream())
            .distinct()
            .sorted(
                Comparator.comparing((BatchRow row) -> !row.isJoint())
                    .thenComparing(BatchRow::index))
            .map(row -> CodeBlock.of("$L = $L", row.array().name(), source(row)))
            .toList();
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", loop.summary())
        .addModifiers(Modifier.PRIVATE)
        .returns(int.class)
        .addParameters(parameters)
        .beginControlFlow("if (from == to)")
        .addStatement("return 0")
        .endControlFlow()
        .addStatement("double[] $L", CodeBlock.join(rows, ",$W"))
        .addStatement("int xor1 = 0, xor2 = 0, xor3 = 0, xor4 = 0")
        .beginControlFlow(
            "for (int i = from; i < to; i++, xor1 ^= 1, xor2 ^= 2, xor3 ^= 4, xor4 ^= 8)")
        .addCode(body(listed.body().parts().get(0).statements()))
        .endControlFlow()
        .addStatement("return xor1 | xor2 | xor3 | xor4")
        .build();
  }

  /** The loads, which come first, share a declaration. */
  private static CodeBlock body(List<Statement> statements) {
    List<CodeBlock> loads = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Define load
          && load.value() instanceof Expression.Element) {
        loads.add(CodeBlock.of("$L = $L", load.name(), Expressions.IN_ROWS.of(load.value())));
      }
    }
    CodeBlock.Builder code = CodeBlock.builder();
    if (!loads.isEmpty()) {
      code.addStatement("double $L", CodeBlock.join(loads, ",$W"));
    }
    List<Statement> rest = statements.subList(loads.size(), statements.size());
    return code.add(Statements.print(rest, Expressions.IN_ROWS, false)).build();
  }

  private static String source(BatchRow row) {
    return (row.isJoint() ? "q[" : "poses[") + row.index() + "]";
  }
}
