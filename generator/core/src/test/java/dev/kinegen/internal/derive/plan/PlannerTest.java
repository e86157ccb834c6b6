package dev.kinegen.internal.derive.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.testing.Arms;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlannerTest {
  @Test
  void parallelAxesBecomeOneRunWithLegs() {
    List<Run> runs = runs(Arms.sample("ur5e"));
    assertThat(runs)
        .extracting(run -> List.copyOf(run.angle().joints().keySet()))
        .containsExactly(List.of(0), List.of(1, 2, 3), List.of(4), List.of(5));
    assertThat(runs.get(1).legs()).hasSize(2);
  }

  @Test
  void opposedAxesSubtract() {
    assertThat(runs(Arms.DEGREES + "joints: [{a: 1, alpha: 180}, {a: 1}]"))
        .singleElement()
        .extracting(run -> run.angle().joints().values().toString())
        .isEqualTo("[1, -1]");
  }

  @Test
  void quarterTurnsCostNoRunAndOtherTwistsOne() {
    assertThat(runs(Arms.DEGREES + "joints: [{alpha: 90, theta: -90}, {alpha: 90}]")).hasSize(2);
    assertThat(runs(Arms.DEGREES + "joints: [{alpha: 25}, {alpha: 90}]")).hasSize(3);
  }

  @Test
  void fourQuarterTurnsAreNone() {
    assertThat(Relabelling.NONE.turned(Axis.X, 1).of(Axis.Y))
        .isEqualTo(new Relabelling.Direction(Axis.Z, 1));
    assertThat(Relabelling.NONE.turned(Axis.Y, 3).turned(Axis.Y, 1)).isEqualTo(Relabelling.NONE);
  }

  @Test
  void aLongChainIsMultipliedFromTheBase() {
    Plan plan = plan(Arms.DEGREES + "joints:\n" + "  - {a: 0.1, alpha: 90}\n".repeat(13));
    assertThat(plan.isShort()).isFalse();
    assertThat(plan.rotations().split(new Span(0, 9))).isEqualTo(8);
    assertThat(plan(Arms.sample("panda")).isShort()).isTrue();
  }

  private static Plan plan(String text) {
    return new Planner(Chains.of(Arms.read(text))).pose();
  }

  private static List<Run> runs(String text) {
    return plan(text).factors().stream()
        .filter(Run.class::isInstance)
        .map(Run.class::cast)
        .toList();
  }
}
