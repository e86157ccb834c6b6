package dev.kinegen.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeersTest {
  @ParameterizedTest
  @EnumSource(names = {"UR5E", "PUMA560", "PANDA"})
  void thePeersComputeTheSameArm(Arm arm) {
    assertThat(Peers.of(arm).largestDifference(arm)).isLessThan(1e-11);
  }
}
