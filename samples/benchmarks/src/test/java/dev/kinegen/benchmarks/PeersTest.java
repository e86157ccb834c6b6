package dev.kinegen.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeersTest {
  @ParameterizedTest
  @EnumSource(
      names = {"UR5E", "PUMA560", "PANDA", "HC10", "UR5_CALIBRATED", "MANSEUR_DOTY", "IIWA14"})
  void thePeersComputeTheSameArm(Arm arm) {
    assertThat(Peers.of(arm).largestDifference(arm)).isLessThan(1e-11);
  }

  @ParameterizedTest
  @EnumSource(names = {"PUMA560", "PANDA"})
  void mecanoHasTheSameDynamics(Arm arm) {
    assertThat(new MecanoDynamics(arm).largestDifference()).isLessThan(1e-9);
  }

  @Test
  void theFloorsHalvesMakeThePose() {
    double[] q = Arm.UR5E.postures(1)[0];
    assertThat(Floor.products(Floor.circles(q, new double[12]), new double[12]))
        .containsExactly(Arm.UR5E.generated().pose(q).toArray(), within(1e-14));
  }
}
