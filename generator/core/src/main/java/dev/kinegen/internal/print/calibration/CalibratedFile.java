package dev.kinegen.internal.print.calibration;

import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.internal.calibrate.Chain;
import dev.kinegen.internal.calibrate.Step;
import dev.kinegen.internal.calibrate.Step.Role;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Document;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Pose;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** Writes a calibration's values into the description that it started from. */
public final class CalibratedFile {
  /**
   * Begins the comments at the top, which end at an empty line. A new calibration replaces them.
   */
  private static final String MARK = "# Calibrated by kinegen";

  /** How far the rounding of a value may move the tool, as a share of the arm's size. */
  private static final double RESOLUTION = 2e-7;

  private final Chain chain;
  private final Description arm;
  private final Map<String, String> settings;
  private final Amendment bareValues;
  private final double[] values;
  private final Description written;

  /**
   * Takes a value for each of the chain's steps.
   *
   * @param settings the values that the command gave to parameters
   */
  public CalibratedFile(Chain chain, Map<String, String> settings, double size, double[] values) {
    this.chain = chain;
    this.arm = chain.arm();
    this.settings = settings;
    double lever = Math.max(size, chain.longestShift());
    bareValues = new Amendment(arm.units(), RESOLUTION * size, RESOLUTION * size / lever, false);
    this.values = values;
    double[] changes = changes();
    // A bare value may look like another unit, as the base of a far instrument does.
    Loaded bare = load(text(changes, bareValues));
    Loaded chosen = warnings(bare) == 0 ? bare : load(text(changes, bareValues.statingUnits()));
    written = (warnings(chosen) < warnings(bare) ? chosen : bare).description();
    verify(size);
  }

  /** Returns the arm as it is read back, with the rounding of its values. */
  public Description written() {
    return written;
  }

  /** Returns the file, with some lines as comments at its top. */
  public String text(List<String> remarks) {
    return Stream.concat(
                Stream.of(MARK + " " + Resources.version() + "."),
                remarks.stream().map(line -> ("# " + Source.printable(line)).stripTrailing()))
            .collect(Collectors.joining("\n", "", "\n\n"))
        + written.source().text();
  }

  /** Returns what to add to each value as it is written. */
  private double[] changes() {
    double[] changes = MathArrays.ebeSubtract(values, chain.nominal());
    // 1.5708 is read as pi/2 only until it changes. A trial, with no rows added, shows such gaps.
    double[] trial = changes.clone();
    List<Step> own = chain.steps().stream().filter(step -> step.role() != Role.ADDED).toList();
    chain.steps().stream()
        .filter(step -> step.role() == Role.ADDED)
        .forEach(step -> trial[step.index()] = 0);
    double[] read = new Chain(load(text(trial, bareValues)).description()).nominal();
    for (Step step : own) {
      double gap = values[step.index()] - read[step.index()];
      changes[step.index()] += isWritten(step, gap) ? gap : 0;
    }
    return changes;
  }

  private String text(double[] changes, Amendment amendment) {
    Document document = new Document(arm, settings);
    TreeMap<Integer, Document.Part> added = new TreeMap<>();
    for (Step step : chain.steps()) {
      if (isWritten(step, changes[step.index()])) {
        Document.Part part =
            step.role() == Role.ADDED
                ? added.computeIfAbsent(step.part() - 1, unused -> fixedRow())
                : step.part() == 0
                    ? document.base()
                    : step.part() == chain.toolPart()
                        ? document.tool()
                        : document.rows().get(step.part() - 1);
        amendment.add(part, key(step, part), step.item(), step.turns(), changes[step.index()]);
      }
    }
    turnGravity(document);
    RowNumbers.shift(arm, document, added.navigableKeySet());
    added.descendingMap().forEach(document.rows()::add);
    boolean isMarked = arm.source().text().startsWith(MARK);
    return document.print(
        1
            + (int)
                arm.source()
                    .text()
                    .lines()
                    .takeWhile(line -> isMarked && line.startsWith("#"))
                    .count());
  }

  private boolean isWritten(Step step, double change) {
    return Math.abs(change) > bareValues.resolution(step.turns());
  }

  /** Of the keys that add up to a value, takes the one that the row has for an offset. */
  private String key(Step step, Document.Part part) {
    boolean isZero = step.role() == Role.OFFSET;
    // Beside joint variables, a theta without one looks like a fixed row's.
    boolean hasVariables =
        arm.rows().stream()
            .flatMap(row -> row.layout().values().stream())
            .anyMatch(value -> !value.variables().isEmpty());
    return Stream.of(isZero ? "offset" : "", step.key() + "_offset", step.key())
        .filter(part.values()::containsKey)
        .findFirst()
        .orElse(isZero && hasVariables ? "offset" : step.key());
  }

  /** Gravity is in world axes, so it turns with the base, and the torques stay as they were. */
  private void turnGravity(Document document) {
    if (!arm.hasMasses() || Arrays.equals(values, 0, 6, chain.nominal(), 0, 6)) {
      return;
    }
    double[] old = arm.gravity().stream().mapToDouble(Exact::toDouble).toArray();
    double[] turned =
        chain
            .base(values)
            .times(chain.base(chain.nominal()).inverse())
            .transformDirection(old[0], old[1], old[2]);
    boolean isStated = document.file().values().containsKey("gravity");
    Amendment plain = new Amendment(Units.SI, 2e-6, 0, false);
    for (int i = 0; i < 3; i++) {
      plain.add(document.file(), "gravity", i, false, turned[i] - (isStated ? old[i] : 0));
    }
  }

  /** Checks the text by the reference, which shares no algebra with the fit. */
  private void verify(double size) {
    ReferenceArm reference = new ReferenceArm(written);
    Function<double[], Pose> fitted = chain.model(values);
    Random random = new Random(1);
    for (int i = 0; i < 5; i++) {
      double[] q = random.doubles(arm.dof(), -1, 1).toArray();
      double tolerance = 10 * RESOLUTION * arm.parts().size();
      if (!reference
          .pose(q)
          .isNear(fitted.apply(q), tolerance * (size + reference.size() + arm.dof()), tolerance)) {
        throw new IllegalStateException("the calibrated description differs from the fit");
      }
    }
  }

  private Loaded load(String text) {
    return Loaded.from(new Source(arm.source().file() + " as calibrated", text), false, Map.of());
  }

  private static long warnings(Loaded loaded) {
    return loaded.diagnostics().finish().stream()
        .filter(found -> found.severity() == Severity.WARNING)
        .count();
  }

  private static Document.Part fixedRow() {
    return new Document.Part(0, new LinkedHashMap<>(Map.of("type", Document.text("fixed"))));
  }
}
