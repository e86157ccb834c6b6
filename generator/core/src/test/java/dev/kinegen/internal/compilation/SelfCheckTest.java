package dev.kinegen.internal.compilation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.check.SelfCheck;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Step;
import dev.kinegen.testing.Arms;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SelfCheckTest {
  private final Compilation arm = Arms.compile(Arms.sample("ur5e"));

  @ParameterizedTest
  @EnumSource
  void catchesOneWrongSign(Method method) {
    Routine sound = arm.routine(method);
    Step.Store store = sound.steps(Step.Store.class).findFirst().orElseThrow();
    List<Step> steps = new ArrayList<>(sound.steps());
    steps.set(
        steps.indexOf(store),
        new Step.Store(store.output(), store.index(), store.name(), store.value().negate()));

    assertThat(SelfCheck.verified(arm.description(), method, sound)).isSameAs(sound);
    assertThatThrownBy(
            () -> SelfCheck.verified(arm.description(), method, new Routine(steps, sound.names())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("nothing is written");
  }

  @Test
  void catchesAChainThatIsNotTheDescriptions() {
    Loaded other = Arms.load(Arms.sample("ur5e").replace("0.1333", "0.13330001"));
    assertThatThrownBy(
            () ->
                Compiler.compile(
                    other.description(), Chains.of(arm.description()), other.diagnostics()))
        .hasMessageContaining("differs from a plain matrix product");
  }

  @Test
  void catchesAWrongInverse() {
    Inverse.ClosedForm form = (Inverse.ClosedForm) arm.inverse();
    assertThat(SelfCheck.roundTrips(arm.description(), form)).isTrue();
    assertThat(
            SelfCheck.roundTrips(
                Arms.read(Arms.sample("ur5e").replace("0.1333", "0.1333001")), form))
        .isFalse();
  }
}
