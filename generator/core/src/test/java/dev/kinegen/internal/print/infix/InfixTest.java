package dev.kinegen.internal.print.infix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Expression.Binary;
import dev.kinegen.internal.listing.Expression.Call;
import dev.kinegen.internal.listing.Expression.Conditional;
import dev.kinegen.internal.listing.Expression.Literal;
import dev.kinegen.internal.listing.Expression.Negation;
import dev.kinegen.internal.program.Op;
import java.util.List;
import org.junit.jupiter.api.Test;

class InfixTest {
  private static final Expression A = new Expression.Variable("a");
  private static final Expression SUM = new Binary(Op.ADD, A, A);
  private static final Expression PRODUCT = new Binary(Op.MULTIPLY, A, A);

  private final Infix infix =
      new Infix(
          new Infix.Syntax() {
            @Override
            public String number(double value) {
              return Double.toString(value);
            }

            @Override
            public String function(Call call) {
              return call.op().name();
            }

            @Override
            public String conditional(String test, String ifTrue, String otherwise) {
              return ifTrue + " if " + test + " else " + otherwise;
            }
          });

  @Test
  void keepsTheOrderOfOperations() {
    assertThat(infix.print(new Binary(Op.ADD, SUM, SUM))).isEqualTo("a + a + (a + a)");
    assertThat(infix.print(new Binary(Op.DIVIDE, PRODUCT, PRODUCT))).isEqualTo("a * a / (a * a)");
    assertThat(infix.print(new Binary(Op.SUBTRACT, new Negation(SUM), PRODUCT)))
        .isEqualTo("-(a + a) - a * a");
  }

  @Test
  void neverPrintsADecrement() {
    assertThat(infix.print(new Negation(new Literal(-0.5)))).isEqualTo("-(-0.5)");
  }

  @Test
  void leavesCallsAndConditionalsToTheSyntax() {
    Expression choice = new Conditional(SUM, A, new Expression.Element("q", 1), A);
    assertThat(infix.print(new Call(Op.MAX, false, List.of(A, new Binary(Op.ADD, choice, A)))))
        .isEqualTo("MAX(a, (q[1] if a + a > a else a) + a)");
  }
}
