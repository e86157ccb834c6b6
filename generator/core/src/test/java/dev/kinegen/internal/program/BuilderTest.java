package dev.kinegen.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.exact.Exact;
import org.junit.jupiter.api.Test;

class BuilderTest {
  private final Builder builder = new Builder();
  private final Value x = builder.input("q", 0);
  private final Value y = builder.input("q", 1);

  @Test
  void zerosAndOnesVanish() {
    assertThat(builder.add(x, builder.zero())).isEqualTo(x);
    assertThat(builder.multiply(builder.number(-1), x)).isEqualTo(x.negate());
    assertThat(builder.multiply(x, builder.zero()).isZero()).isTrue();
    assertThat(builder.subtract(x, x).isZero()).isTrue();
  }

  @Test
  void nothingIsComputedTwiceWhateverItsOrderOrSign() {
    assertThat(builder.multiply(y.negate(), x)).isEqualTo(builder.multiply(x, y).negate());
    assertThat(builder.subtract(y, x)).isEqualTo(builder.subtract(x, y).negate());
    assertThat(builder.add(y.negate(), x.negate())).isEqualTo(builder.add(x, y).negate());
  }

  @Test
  void constantsFoldExactlyAndAreNamedAfterTheirParts() {
    Value sum =
        builder.add(
            builder.labelled(builder.number(0.1), "d3"),
            builder.labelled(builder.number(0.2), "d4"));
    assertThat(sum.constant()).isEqualByComparingTo("0.3");
    assertThat(sum.node().label().text()).isEqualTo("d3_plus_d4");
    assertThat(builder.multiply(sum, sum).node().label().isReadable()).isFalse();
  }

  @Test
  void aNodeIsComputedAsEarlyAsItsOperandsAllow() {
    Value reach = builder.of(Exact.free("reach", 0));
    assertThat(builder.multiply(reach, builder.number(2)).node().stage())
        .isEqualTo(Node.Stage.CONSTRUCTION);
    assertThat(builder.multiply(reach, x).node().stage()).isEqualTo(Node.Stage.CALL);
  }

  @Test
  void aDraftKeepsItsOwnOrderAndDropsWhatIsUnused() {
    Value older = builder.multiply(x, y);
    Draft draft = new Draft(builder);
    Value first = builder.add(x, y);
    builder.subtract(x, y);
    draft.remark("Then the product.");
    Value last = builder.add(first, builder.multiply(x, y));
    Step store = new Step.Store(new Array("out", 1), 0, "", last);
    draft.add(store);
    assertThat(draft.finish(node -> false).steps())
        .containsExactly(
            compute(x),
            compute(y),
            compute(first),
            new Step.Remark("Then the product."),
            compute(older),
            compute(last),
            store);
  }

  private static Step compute(Value value) {
    return new Step.Compute(value.node());
  }
}
