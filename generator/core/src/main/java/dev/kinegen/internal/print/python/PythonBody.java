package dev.kinegen.internal.print.python;

import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.listing.Statement.Define;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.infix.Infix;
import dev.kinegen.internal.print.infix.Paragraphs;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Prints statements as Python, over the functions in {@code xp}: those for floats or for arrays.
 */
final class PythonBody implements Infix.Syntax {
  private final Lines lines;
  private final Set<String> members;
  private int loops;

  /** Takes the variables that are read through {@code p}. */
  PythonBody(Lines lines, Set<String> members) {
    this.lines = lines;
    this.members = members;
  }

  /** Prints all but the stores, which are returned at the end. */
  void print(List<Statement> statements) {
    for (List<Statement> paragraph :
        Paragraphs.of(statements.stream().filter(s -> !(s instanceof Statement.Store)).toList())) {
      lines.paragraph();
      for (int at = 0; at < paragraph.size(); at++) {
        if (Paragraphs.isPair(paragraph, at)) {
          Define cos = (Define) paragraph.get(at);
          Define sin = (Define) paragraph.get(++at);
          assign(
              cos.name() + ", " + sin.name(),
              Lines.commas(List.of(of(cos.value()), of(sin.value()))),
              "");
        } else {
          print(paragraph.get(at));
        }
      }
    }
    for (; loops > 0; loops--) {
      lines.close();
    }
  }

  private void print(Statement statement) {
    if (statement instanceof Define define) {
      assign(define.name(), of(define.value()), "");
    } else if (statement instanceof Statement.Require limit) {
      Infix infix = new Infix(this);
      lines
          .open(
              "if not (%s <= %s):"
                  .formatted(infix.compared(limit.value()), infix.compared(limit.bound())))
          .add((loops == 0 ? "return []  " : "continue  ") + PythonText.comment(limit.failure()))
          .close();
    } else if (statement instanceof Statement.Remark remark) {
      Lines.prose(remark.text()).forEach(line -> lines.add(PythonText.comment(line)));
    } else if (statement instanceof Statement.Fork fork) {
      lines.open("for %s in xp.signs(%s):".formatted(fork.sign(), of(fork.spread())));
      loops++;
    } else {
      List<Expression> joints = ((Statement.Solution) statement).expressions();
      lines.add(
          "solutions.append(" + PythonText.tuple(joints.stream().map(this::of).toList()) + ")");
    }
  }

  /** Prints an assignment. A value may go on to another line only within brackets. */
  void assign(String name, String value, String comment) {
    if (lines.fits(name + " = " + value)) {
      lines.add(name + " = " + value.replace(Lines.SOFT, " ") + comment);
    } else {
      lines.open(name + " = (" + comment).add(value, "").close(")");
    }
  }

  String of(Expression expression) {
    return new Infix(this).print(expression);
  }

  @Override
  public String number(double value) {
    return PythonText.number(value);
  }

  @Override
  public String variable(String name) {
    return members.contains(name) ? "p." + name : name;
  }

  @Override
  public String function(Expression.Call call) {
    return "xp." + call.op().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String conditional(String test, String ifTrue, String otherwise) {
    return "xp.where(" + Lines.commas(List.of(test, ifTrue, otherwise)) + ")";
  }

  @Override
  public String softSpace() {
    return Lines.SOFT;
  }
}
