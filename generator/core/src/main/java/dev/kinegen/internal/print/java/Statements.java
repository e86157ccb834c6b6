package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.listing.Statement.Define;
import dev.kinegen.internal.program.Op;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints statements in paragraphs: inputs, sines and cosines, intermediates, outputs. */
final class Statements {
  private final Expressions expressions;
  private final CodeBlock.Builder code = CodeBlock.builder();

  /** The role of the last variable, or the last statement's type if it was no variable. */
  private @Nullable Object paragraph;

  private int loops;
  private boolean stored;

  /** Once a remark is printed, only remarks start paragraphs. */
  private boolean isRemarked;

  private Statements(Expressions expressions) {
    this.expressions = expressions;
  }

  /** Prints statements, after a blank line if they follow others. */
  static CodeBlock print(List<Statement> statements, Expressions expressions, boolean follows) {
    Statements printer = new Statements(expressions);
    printer.paragraph = follows ? Statement.class : null;
    for (int at = 0; at < statements.size(); at++) {
      Statement statement = statements.get(at);
      Statement next = statements.get(Math.min(at + 1, statements.size() - 1));
      if (statement instanceof Define cos && next instanceof Define sin && isPair(cos, sin)) {
        printer.begin(cos.role());
        printer.code.addStatement(
            "double $L,$W$L", printer.assignment(cos), printer.assignment(sin));
        at++;
      } else if (!(statement instanceof Statement.Remark && next instanceof Statement.Remark)) {
        printer.print(statement);
      }
    }
    IntStream.range(0, printer.loops).forEach(loop -> printer.code.endControlFlow());
    return printer.code.build();
  }

  private void print(Statement statement) {
    if (statement instanceof Define define) {
      begin(define.role());
      code.addStatement("double $L", assignment(define));
    } else if (statement instanceof Statement.Store store) {
      store(store);
    } else if (statement instanceof Statement.Spill spill) {
      begin(Statement.Spill.class);
      code.addStatement("scratch[$L] = $L", spill.index(), expressions.of(spill.value()));
    } else if (statement instanceof Statement.Require limit) {
      code.beginControlFlow(
              "if (!($L <= $L))",
              expressions.compared(limit.value()),
              expressions.compared(limit.bound()))
          .add("$L; // $L\n", loops == 0 ? "return 0" : "continue", limit.failure())
          .endControlFlow();
    } else if (statement instanceof Statement.Remark remark) {
      code.add("\n// $L\n", JavaText.comment(remark.text()));
      isRemarked = true;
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
    begin(Statement.Store.class);
    if (stored
        && !isRemarked
        && store.array().length() > 1
        && store.index() % store.array().group() == 0) {
      code.add("\n");
    }
    stored = true;
    boolean isNamed = store.value().equals(new Expression.Variable(store.label()));
    code.add(
        "$[$L = $L;$]$L\n",
        expressions.element(store.array().name(), store.index()),
        expressions.of(store.value()),
        isNamed || store.label().isEmpty() ? "" : " // " + store.label());
  }

  private void solution(List<Expression> joints) {
    code.add("\n").addStatement("int at = $L * count++", joints.size());
    for (int i = 0; i < joints.size(); i++) {
      code.addStatement(
          "solutions[$L] = $L", i == 0 ? "at" : "at + " + i, expressions.of(joints.get(i)));
    }
  }

  private CodeBlock assignment(Define define) {
    return CodeBlock.of("$L = $L", define.name(), expressions.of(define.value()));
  }

  private void begin(Object next) {
    if (paragraph != null && !next.equals(paragraph) && !isRemarked) {
      code.add("\n");
    }
    paragraph = next;
  }

  private static boolean isPair(Define first, Define second) {
    return first.value() instanceof Expression.Call cos
        && second.value() instanceof Expression.Call sin
        && cos.op() == Op.COS
        && sin.op() == Op.SIN
        && cos.arguments().equals(sin.arguments());
  }
}
