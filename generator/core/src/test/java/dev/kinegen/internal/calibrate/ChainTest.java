package dev.kinegen.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.RandomArm;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 40})
  void theStepsGiveTheReferencesPoseAndTheirOwnDerivatives(int seed) {
    Description arm = Arms.read(new RandomArm(seed, seed, false, true).text());
    Chain chain = new Chain(arm);
    ReferenceArm reference = new ReferenceArm(arm);
    double[] q = Arms.posture(reference, new Random(seed));
    double[][] twists = new double[chain.steps().size()][6];
    Pose pose = new Forward(chain.steps(), chain.nominal(), chain.steps()).pose(q, twists);
    assertThat(pose.toArray()).containsExactly(reference.pose(q).toArray(), within(1e-13));
    for (Step step : chain.steps()) {
      double[] moved = chain.nominal();
      moved[step.index()] += 1e-7;
      double[] difference = Errors.residual(chain.model(moved).apply(q), pose, true);
      assertThat(MathArrays.scale(1e7, difference))
          .containsExactly(twists[step.index()], within(1e-5));
    }
  }

  /**
   * A pose shows 4 for each turning joint, 2 for each slide, and 6. A point on the last axis shows
   * 5 fewer.
   */
  @ParameterizedTest
  @CsvSource({"ur5e, true, 30", "ur5e, false, 25", "stanford, true, 28", "cobra600, true, 20"})
  void asManyStepsAreIndependentAsTheoryHasIt(String name, boolean isPose, int count) {
    SimulatedArm arm = new SimulatedArm(Arms.sample(name), 1, Set.of());
    Measurements data = arm.log(arm.measure(arm.postures(100), 0, isPose));
    List<Step> steps =
        arm.chain.steps(new Scope(Scope.ALL, Scope.Instrument.ANYWHERE, false).fitted());
    assertThat(
            new Identifiability(new Fit(arm.chain, steps, data, 1), arm.values)
                .independent(steps, data.postures(), step -> Identifiability.FAINT))
        .hasSize(count);
  }
}
