package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.kinegen.internal.listing.Block;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Expression.Cell;
import dev.kinegen.internal.listing.Kernel;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.runtime.Batches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Prints {@code forwardBlock}, the form of {@code forward} that runs on vector instructions. */
final class BlockMethod {

  private final CodeBlock.Builder code = CodeBlock.builder();

  private final List<Kernel> kernels = new ArrayList<>();

  private BlockMethod() {}

  /** Returns the method, and then its kernels. */
  static List<MethodSpec> of(Block block, List<ParameterSpec> arrays) {
    BlockMethod printer = new BlockMethod();
    printer.code.addStatement("double[][] rows = ROWS.rows()");
    Block.Pass before = null;
    for (Block.Pass pass : block.passes()) {
      boolean continues =
          pass instanceof Block.Unload
              || (before != null
                  && pass.getClass() == before.getClass()
                  && !(pass instanceof Block.Loop));
      printer.code.add(continues ? "" : "\n");
      printer.print(pass);
      before = pass;
    }
    block.size().ifPresent(printer::redo);
    MethodSpec method =
        MethodSpec.methodBuilder("forwardBlock")
            .addJavadoc(
                "Poses {@code start} to {@code start + n}, in loops so small that the JIT"
                    + " vectorises them. That\n"
                    + "takes one index for all of a loop's arrays, so they work in the thread's own"
                    + " rows.\n")
            .addModifiers(Modifier.PRIVATE)
            .addParameters(arrays)
            .addParameter(int.class, "start")
            .addParameter(int.class, "n")
            .addCode(printer.code.build())
            .build();
    return Stream.concat(Stream.of(method), printer.kernels.stream().map(printer::method)).toList();
  }

  private void print(Block.Pass pass) {
    if (pass instanceof Block.Load load) {
      declare(List.of(load.to()));
      code.addStatement(
          "$T.arraycopy(q[$L], start, $L, 0, n)", System.class, load.joint(), load.to().row());
    } else if (pass instanceof Block.Circle circle) {
      declare(List.of(circle.cos(), circle.sin()));
      code.addStatement(
          "$T.cosSin($L, $L, $L, n)",
          Batches.class,
          circle.angle().row(),
          circle.cos().row(),
          circle.sin().row());
    } else if (pass instanceof Block.Loop loop) {
      call(loop);
    } else if (pass instanceof Block.Unload unload) {
      code.addStatement(
          unload.value() instanceof Cell cell
              ? CodeBlock.of(
                  "$T.arraycopy($L, 0, poses[$L], start, n)",
                  System.class,
                  cell.row(),
                  unload.entry())
              : CodeBlock.of(
                  "$T.fill(poses[$L], start, start + n, $L)",
                  Arrays.class,
                  unload.entry(),
                  Expressions.PLAIN.of(unload.value())));
    }
  }

  private void call(Block.Loop loop) {
    if (!kernels.contains(loop.kernel())) {
      kernels.add(loop.kernel());
    }
    for (Statement.Define line : loop.meaning()) {
      // The line's end makes JavaPoet write out what it holds back for wrapping.
      String value =
          CodeBlock.of("$L\n", Expressions.PLAIN.of(line.value().withLeaves(BlockMethod::whole)))
              .toString();
      code.add("// $L = $L\n", line.name(), value.strip().replaceAll("\\s+", " "));
    }
    declare(loop.outputs());
    List<CodeBlock> arguments =
        Stream.concat(loop.arguments().stream(), loop.outputs().stream())
            .map(argument -> Expressions.PLAIN.of(whole(argument)))
            .toList();
    code.addStatement("$L($L, n)", name(loop.kernel()), CodeBlock.join(arguments, ",$W"));
  }

  private MethodSpec method(Kernel kernel) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name(kernel)).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
    Map<Expression, Expression> elements = new HashMap<>();
    for (Kernel.Parameter parameter : kernel.parameters()) {
      method.addParameter(parameter.isRow() ? double[].class : double.class, parameter.name());
      if (parameter.isRow()) {
        elements.put(
            new Expression.Variable(parameter.name()), new Cell(parameter.name(), elements.size()));
      }
    }
    kernel.results().forEach(result -> method.addParameter(double[].class, result + "s"));
    method.addParameter(int.class, "n").beginControlFlow("for (int i = 0; i < n; i++)");
    boolean isOneLine = kernel.lines().size() == 1;
    for (Statement.Define line : kernel.lines()) {
      method.addStatement(
          isOneLine ? "$Ls[i] = $L" : "double $L = $L",
          line.name(),
          Expressions.PLAIN.of(line.value().withLeaves(leaf -> elements.getOrDefault(leaf, leaf))));
    }
    if (!isOneLine) {
      kernel.results().forEach(result -> method.addStatement("$1Ls[i] = $1L", result));
    }
    return method.endControlFlow().build();
  }

  private String name(Kernel kernel) {
    return "loop" + (kernels.indexOf(kernel) + 1);
  }

  /** Returns a whole row in place of one pose's number in it. */
  private static Expression whole(Expression leaf) {
    return leaf instanceof Cell cell ? new Expression.Variable(cell.row()) : leaf;
  }

  private void redo(Cell size) {
    code.add("\n// A pose with a huge angle, or a NaN, is done again with more care.\n")
        .beginControlFlow(
            "for (int i = 0; (i = $T.nextHuge($L, i, n)) < n; i++)", Batches.class, size.row())
        .addStatement("forwardAt(q, poses, start + i)")
        .endControlFlow();
  }

  private void declare(List<Cell> cells) {
    code.addStatement(
        "double[] $L",
        cells.stream()
            .map(cell -> cell.row() + " = rows[" + cell.index() + "]")
            .collect(Collectors.joining(", ")));
  }
}
