package dev.kinegen.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import java.util.Random;
import java.util.function.Supplier;

/** Compares the dynamics of descriptions. */
public final class Torques {
  private Torques() {}

  /** Asserts that two arms need the same torques for a random motion. */
  public static void assertSame(String description, String expected) {
    assertThat(Arms.read(description).hasMasses()).as(description).isTrue();
    assertThat(Arms.load(description).diagnostics().finish()).as(description).isEmpty();
    assertThat(of(description)).as(description).containsExactly(of(expected), within(1e-7));
  }

  private static double[] of(String description) {
    ReferenceArm arm = new ReferenceArm(Arms.read(description));
    Random random = new Random(5);
    Supplier<double[]> values = () -> random.doubles(arm.dof(), -2, 2).toArray();
    double[] torques = new double[arm.dof()];
    new ReferenceDynamics(arm).inverseDynamics(values.get(), values.get(), values.get(), torques);
    return torques;
  }
}
