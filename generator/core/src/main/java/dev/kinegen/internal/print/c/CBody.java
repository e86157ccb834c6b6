package dev.kinegen.internal.print.c;

import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.listing.Statement.Define;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.infix.Paragraphs;
import java.util.List;

/** Prints statements as C. */
final class CBody {
  private final Lines lines;
  private final CSyntax syntax;
  private int loops;

  private CBody(Lines lines, CSyntax syntax) {
    this.lines = lines;
    this.syntax = syntax;
  }

  static void print(List<Statement> statements, CSyntax syntax, Lines lines) {
    CBody body = new CBody(lines, syntax);
    for (List<Statement> paragraph : Paragraphs.of(statements)) {
      lines.paragraph();
      for (int at = 0; at < paragraph.size(); at++) {
        if (at + 1 < paragraph.size()
            && paragraph.get(at) instanceof Define cos
            && paragraph.get(at + 1) instanceof Define sin
            && Sines.isPair(cos.value(), sin.value())) {
          lines.add("%s %s, %s;".formatted(syntax.real(), body.assigned(cos), body.assigned(sin)));
          at++;
        } else {
          body.print(paragraph.get(at));
        }
      }
    }
    for (int loop = 0; loop < body.loops; loop++) {
      lines.close("}");
    }
  }

  private void print(Statement statement) {
    if (statement instanceof Define define) {
      lines.add(syntax.real() + " " + assigned(define) + ";");
    } else if (statement instanceof Statement.Store store) {
      lines.add(
          "%s = %s;%s"
              .formatted(
                  syntax.element(store.array().name(), store.index()),
                  syntax.of(store.value()),
                  store.caption().map(CText::remark).orElse("")));
    } else if (statement instanceof Statement.Require limit) {
      lines
          .open(
              "if (!(%s <= %s)) {"
                  .formatted(syntax.compared(limit.value()), syntax.compared(limit.bound())))
          .add((loops == 0 ? "return 0;" : "continue;") + CText.remark(limit.failure()))
          .close("}");
    } else if (statement instanceof Statement.Remark remark) {
      Lines.prose(remark.text()).forEach(line -> lines.add(CText.remark(line).strip()));
    } else if (statement instanceof Statement.Fork fork) {
      lines.open(
          "for (%1$s %2$s = 1; %2$s >= (%3$s > 0 ? -1 : 1); %2$s -= 2) {"
              .formatted(syntax.real(), fork.sign(), syntax.compared(fork.spread())));
      loops++;
    } else {
      List<Expression> joints = ((Statement.Solution) statement).expressions();
      lines.add(
          "%s *solution = solutions + %s * count++;"
              .formatted(syntax.real(), syntax.constant("DOF")));
      for (int i = 0; i < joints.size(); i++) {
        lines.add("solution[%s] = %s;".formatted(i, syntax.of(joints.get(i))));
      }
    }
  }

  private String assigned(Define define) {
    return define.name() + " = " + syntax.of(define.value());
  }
}
