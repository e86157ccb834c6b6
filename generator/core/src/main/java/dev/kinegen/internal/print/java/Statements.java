package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.listing.Statement.Define;
import dev.kinegen.internal.print.infix.Paragraphs;
import java.util.List;
import java.util.stream.IntStream;

/** Prints statements as Java. */
final class Statements {
  private final Expressions expressions;
  private final CodeBlock.Builder code = CodeBlock.builder();
  private int loops;

  private Statements(Expressions expressions) {
    this.expressions = expressions;
  }

  /** Prints statements, after a blank line if they follow others. */
  static CodeBlock print(List<Statement> statements, Expressions expressions, boolean follows) {
    Statements printer = new Statements(expressions);
    for (List<Statement> paragraph : Paragraphs.of(statements)) {
      printer.code.add(follows || !printer.code.isEmpty() ? "\n" : "");
      for (int at = 0; at < paragraph.size(); at++) {
        if (Paragraphs.isPair(paragraph, at)) {
          printer.code.addStatement(
              "double $L,$W$L",
              printer.assignment((Define) paragraph.get(at)),
              printer.assignment((Define) paragraph.get(++at)));
        } else {
          printer.print(paragraph.get(at));
        }
      }
    }
    IntStream.range(0, printer.loops).forEach(loop -> printer.code.endControlFlow());
    return printer.code.build();
  }

  private void print(Statement statement) {
    if (statement instanceof Define define) {
      code.addStatement("double $L", assignment(define));
    } else if (statement instanceof Statement.Store store) {
      store(store);
    } else if (statement instanceof Statement.Spill spill) {
      code.addStatement("scratch[$L] = $L", spill.index(), expressions.of(spill.value()));
    } else if (statement instanceof Statement.Require limit) {
      code.beginControlFlow(
              "if (!($L <= $L))",
              expressions.compared(limit.value()),
              expressions.compared(limit.bound()))
          .add("$L; // $L\n", loops == 0 ? "return 0" : "continue", limit.failure())
          .endControlFlow();
    } else if (statement instanceof Statement.Remark remark) {
      code.add("// $L\n", JavaText.comment(remark.text()));
    } else if (statement instanceof Statement.Fork fork) {
      code.beginControlFlow(
          "for (int $1L = 1; $1L >= ($2L > 0 ? -1 : 1); $1L -= 2)",
          fork.sign(),
          expressions.compared(fork.spread()));
      loops++;
    } else {
      solution(statement.expressions());
    }
  }

  private void store(Statement.Store store) {
    code.add(
        "$[$L = $L;$]$L\n",
        expressions.element(store.array().name(), store.index()),
        expressions.of(store.value()),
        store.caption().map(label -> " // " + label).orElse(""));
  }

  private void solution(List<Expression> joints) {
    code.addStatement("int at = $L * count++", joints.size());
    for (int i = 0; i < joints.size(); i++) {
      code.addStatement(
          "solutions[$L] = $L", i == 0 ? "at" : "at + " + i, expressions.of(joints.get(i)));
    }
  }

  private CodeBlock assignment(Define define) {
    return CodeBlock.of("$L = $L", define.name(), expressions.of(define.value()));
  }
}
