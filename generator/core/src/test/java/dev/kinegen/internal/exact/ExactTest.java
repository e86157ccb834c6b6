package dev.kinegen.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.internal.exact.Atom.Operation;
import java.math.BigDecimal;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ExactTest {
  private static final Exact REACH = Exact.free("reach", 0);

  @Test
  void decimalsAddWithoutResidue() {
    assertThat(number("0.1").plus(number("0.2")).minus(number("0.3"))).isEqualTo(Exact.ZERO);
  }

  @Test
  void anIrrationalIdentityIsZero() {
    Exact root = Exact.call(Operation.SQRT, number("2"));
    assertThat(root.times(root).minus(number("2")).isZero()).isTrue();
    assertThat(root.times(root).minus(number("2.000000000000000000000000000001")).isZero())
        .isFalse();
  }

  @Test
  void recognisesQuarterTurnsHoweverTheyAreWritten() {
    assertThat(Exact.call(Operation.ATAN2, number("3"), Exact.ZERO).quarterTurns()).hasValue(1);
    assertThat(Exact.PI.times(new BigFraction(-9, 2)).quarterTurns()).hasValue(3);
    assertThat(number("1.5707963267948966").quarterTurns()).isEmpty();
  }

  @Test
  void aParameterWithoutAValueCancelsOrWaits() {
    assertThat(REACH.plus(Exact.ONE).minus(REACH)).isEqualTo(Exact.ONE);
    Exact half = REACH.dividedBy(number("2"));
    assertThat(half.isKnown()).isFalse();
    assertThat(Doubles.at(3).applyAsDouble(Exact.call(Operation.SQRT, half)))
        .isEqualTo(Math.sqrt(1.5));
  }

  @Test
  void whatHasNoValueSaysWhy() {
    assertThatThrownBy(() -> Exact.ONE.dividedBy(Exact.ZERO))
        .hasMessageContaining("divides by zero");
    assertThatThrownBy(() -> Exact.call(Operation.SQRT, number("-1")))
        .hasMessageContaining("negative");
  }

  @Test
  void theShortestDigitsReadBack() {
    assertThat(Decimals.shortest(2e-3)).isEqualTo("0.002");
    assertThat(
            new Random(1).longs(500).mapToDouble(Double::longBitsToDouble).filter(Double::isFinite))
        .allMatch(x -> Double.parseDouble(Decimals.shortest(x)) == x);
  }

  private static Exact number(String digits) {
    return Exact.of(new BigDecimal(digits));
  }
}
