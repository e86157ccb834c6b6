package dev.kinegen.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.calibrate.Errors.Statistics;
import dev.kinegen.internal.calibrate.Measurements.Measurement;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.RandomArm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All the measurements here are simulated. */
class CalibratorTest {
  private static final double NOISE = 2e-5;
  private static final Scope FULL = new Scope(Scope.ALL, Scope.Instrument.NEW_WORLD, false);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 47, 50, 118})
  void anyArmIsFittedToTheNoiseDespiteAWrongPoint(int seed) {
    String text = new RandomArm(seed, 1 + seed % 9, false, seed % 2 == 0).text();
    SimulatedArm arm = new SimulatedArm(text, seed, Scope.ALL).seenFromAnywhere();
    List<double[]> rows = arm.measure(arm.postures(150), NOISE, seed % 3 == 0);
    rows.get(70)[arm.description.dof()] += 0.03;
    Calibration calibration = arm.calibrate(rows, FULL);
    assertThat(arm.miss(calibration)).isLessThan(NOISE);
    assertThat(calibration.wrong().rows()).extracting(Measurement::line).containsExactly(72);
    assertThat(calibration.estimates())
        .filteredOn(estimate -> !estimate.step().turns())
        .allSatisfy(e -> assertThat(e.value()).isCloseTo(e.step().nominal(), within(0.03)));
  }

  @Test
  void theEstimatesAreWithinTheirStandardErrorsOfTheTruth() {
    SimulatedArm arm = new SimulatedArm(Arms.sample("ur5e"), 1, Set.of()).seenFromAnywhere();
    arm.with("elbow a", 0.002)
        .with("elbow theta", 0.01)
        .with("before elbow pitch", 0.003)
        .with("tool x", 0.1);
    List<Calibration.Estimate> estimates =
        arm.calibrate(arm.measure(arm.postures(100), NOISE, false), FULL).estimates();
    double[] deviations =
        estimates.stream()
            .mapToDouble(
                e -> Math.abs(e.value() - arm.values[e.step().index()]) / e.standardError())
            .toArray();
    assertThat(deviations).hasSize(21);
    assertThat(Statistics.of(deviations).rms()).isBetween(0.5, 2.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTargetAndTheZerosMayBeFarOff(boolean isPose) {
    SimulatedArm arm = ur5e().with("tool z", 0.3).with("tool yaw", 2).with("elbow theta", 3);
    assertThat(arm.miss(arm.calibrate(arm.measure(arm.postures(80), NOISE, isPose), FULL)))
        .isLessThan(2 * NOISE);
  }

  @Test
  void aFaintEffectOfALargeChangeIsFitted() {
    String text = Arms.text(Arms.ROOT.resolve("templates/arms/palletizer.yaml"));
    SimulatedArm arm =
        new SimulatedArm(text, 3, Scope.ALL)
            .seenFromAnywhere()
            .with("tool x", 0.1)
            .with("tool z", 0.2);
    assertThat(arm.miss(arm.calibrate(arm.measure(arm.postures(60), NOISE, false), FULL)))
        .isLessThan(2 * NOISE);
  }

  @Test
  void aJointThatStoodStillLeavesItsValuesNominal() {
    SimulatedArm arm = ur5e().with("tool x", 0.1);
    List<double[]> postures = arm.postures(80);
    postures.forEach(q -> q[5] = 0.4);
    Calibration calibration = arm.calibrate(arm.measure(postures, NOISE, false), FULL);
    assertThat(calibration.undetermined())
        .hasSize(4)
        .allSatisfy(
            step -> assertThat(calibration.calibrated()[step.index()]).isEqualTo(step.nominal()));
  }

  @Test
  void crossValidationForetellsTheErrorAtNewPostures() {
    SimulatedArm arm = ur5e();
    Calibration calibration = arm.calibrate(arm.measure(arm.postures(30), NOISE, false), FULL);
    Function<double[], Pose> model = arm.chain.model(calibration.measured());
    Measurements more = arm.log(arm.measure(arm.postures(300), NOISE, false));
    double unseen = mean(calibration.onTest(more, model, warning -> {}));
    assertThat(mean(calibration.crossValidated()))
        .isCloseTo(unseen, within(0.3 * unseen))
        .isGreaterThan(1.3 * mean(calibration.onFit(model)));
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 1 1 1 1 1000 1000 1000, 'the points are millimetres, not metres'",
    "57.2958 57.2958 57.2958 57.2958 57.2958 57.2958 1 1 1, 'the angles are degrees, not radians'",
    "57.2958 57.2958 57.2958 57.2958 57.2958 57.2958 39.37 39.37 39.37, and the points are inches",
    "1 1 -1 1 1 1 1 1 1, the sign of 'elbow' is wrong",
    "1 1 1 1 -1 1 1 1 1, the sign of 'wrist_2' is wrong",
    "1 1 1 1 1 -1 1 1 1, the sign of 'wrist_3' is wrong",
    "1 -1 1 -1 1 1 1 1 1, the sign of 'shoulder_lift' and of 'wrist_1'",
    "1 1 1 1 1 1 -1 1 1, left-handed",
    "1 1 1 1 1 1 1.5 1.5 1.5, that this is the arm's description"
  })
  void aMistakeInAWholeFileIsRefusedByName(String factors, String cause) {
    SimulatedArm arm = ur5e().with("tool x", 0.002);
    double[] scales = Stream.of(factors.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    List<double[]> rows =
        arm.measure(arm.postures(60), NOISE, false).stream()
            .map(row -> MathArrays.ebeMultiply(row, scales))
            .toList();
    assertThatThrownBy(() -> arm.calibrate(rows, FULL))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("seen.csv:1:1: error")
        .hasMessageContaining(cause);
  }

  @Test
  void poorPosturesAreRefused() {
    SimulatedArm arm = ur5e();
    List<double[]> repeated =
        Collections.nCopies(20, arm.postures(5)).stream().flatMap(List::stream).toList();
    assertThatThrownBy(() -> arm.calibrate(arm.measure(repeated, NOISE, false), FULL))
        .hasMessageContaining("too few different postures: 5, where 25 parameters need 17");
    List<double[]> near = arm.postures(100);
    near.forEach(q -> Arrays.setAll(q, i -> 1 + q[i] / 200));
    assertThatThrownBy(() -> arm.calibrate(arm.measure(near, NOISE, false), FULL))
        .hasMessageContaining("too similar:");
    assertThatThrownBy(() -> arm.calibrate(arm.measure(arm.postures(20), 0.01, false), FULL))
        .hasMessageContaining("for their noise");
  }

  @Test
  void aMovedInstrumentIsRefused() {
    SimulatedArm arm = ur5e();
    List<double[]> rows = new ArrayList<>(arm.measure(arm.postures(70), NOISE, false));
    Calibration calibration = arm.calibrate(rows, FULL);
    List<double[]> later = arm.with("instrument x", 0.3).measure(arm.postures(30), NOISE, false);
    assertThatThrownBy(
            () ->
                calibration.onTest(
                    arm.log(later), arm.chain.model(calibration.measured()), warning -> {}))
        .hasMessageContaining("300 mm or more off the fit");
    rows.addAll(later);
    assertThatThrownBy(() -> arm.calibrate(rows, FULL))
        .hasMessageContaining(
            "30 of the 100 measurements disagree with the rest, the first on line 72");
  }

  private static SimulatedArm ur5e() {
    return new SimulatedArm(Arms.sample("ur5e"), 1, Scope.ALL).seenFromAnywhere();
  }

  private static double mean(Comparison comparison) {
    return Statistics.of(comparison.after().distances()).mean();
  }
}
