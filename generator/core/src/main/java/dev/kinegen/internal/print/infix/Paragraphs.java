package dev.kinegen.internal.print.infix;

import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.program.Op;
import java.util.ArrayList;
import java.util.List;

/** Sets statements in paragraphs: inputs, sines and cosines, intermediates, outputs. */
public final class Paragraphs {
  private Paragraphs() {}

  /** From the first remark on, only remarks start paragraphs. One with no statements is dropped. */
  public static List<List<Statement>> of(List<Statement> statements) {
    List<List<Statement>> paragraphs = new ArrayList<>();
    Object kind = "";
    boolean isRemarked = false;
    boolean hasStored = false;
    for (int at = 0; at < statements.size(); at++) {
      Statement statement = statements.get(at);
      boolean starts = statement instanceof Statement.Solution;
      if (statement instanceof Statement.Remark) {
        if (statements.get(Math.min(at + 1, statements.size() - 1)) instanceof Statement.Remark) {
          continue;
        }
        starts = true;
        isRemarked = true;
      } else if (!isRemarked
          && !(statement instanceof Statement.Require || statement instanceof Statement.Fork)) {
        Object before = kind;
        kind = statement instanceof Statement.Define define ? define.role() : statement.getClass();
        starts |= !kind.equals(before) || (hasStored && startsGroup(statement));
      }
      hasStored |= statement instanceof Statement.Store;
      if (starts || paragraphs.isEmpty()) {
        paragraphs.add(new ArrayList<>());
      }
      paragraphs.get(paragraphs.size() - 1).add(statement);
    }
    return paragraphs;
  }

  /** Returns whether a statement and the next define one angle's cosine and sine. */
  public static boolean isPair(List<Statement> statements, int at) {
    return at + 1 < statements.size()
        && statements.get(at) instanceof Statement.Define first
        && statements.get(at + 1) instanceof Statement.Define second
        && first.value() instanceof Expression.Call cos
        && second.value() instanceof Expression.Call sin
        && cos.op() == Op.COS
        && sin.op() == Op.SIN
        && cos.arguments().equals(sin.arguments());
  }

  private static boolean startsGroup(Statement statement) {
    return statement instanceof Statement.Store store
        && store.array().length() > 1
        && store.index() % store.array().group() == 0;
  }
}
