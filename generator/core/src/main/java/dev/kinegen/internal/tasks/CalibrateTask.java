package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.internal.calibrate.Calibration;
import dev.kinegen.internal.calibrate.Calibrator;
import dev.kinegen.internal.calibrate.Measurements;
import dev.kinegen.internal.calibrate.Scope;
import dev.kinegen.internal.calibrate.Step.Role;
import dev.kinegen.internal.derive.inverse.Inverses;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.log.LogFile;
import dev.kinegen.internal.input.log.RangeCheck;
import dev.kinegen.internal.input.log.Wanted;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.calibration.CalibratedFile;
import dev.kinegen.internal.print.calibration.CalibrationPage;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.SampleValues;
import dev.kinegen.internal.tasks.files.Changes;
import dev.kinegen.internal.tasks.files.OutputFiles;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Pose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fits a description to measurements of its tool.
 *
 * @param only the words of {@code --only}; none for the whole geometry
 * @param degrees whether angles are degrees where their heading has no unit
 */
public record CalibrateTask(
    Path points,
    Optional<Path> test,
    Optional<Path> output,
    Optional<Path> page,
    List<String> only,
    boolean fitsBase,
    boolean isInWorld,
    boolean keepsTool,
    boolean degrees) {
  private static final Map<String, Role> PARTS = Map.of("offsets", Role.OFFSET, "tool", Role.TOOL);

  public Answer run(DescriptionFile input, Consumer<List<Diagnostic>> report) {
    Scope scope = scope();
    checkFiles(input.path());
    Loaded loaded = input.loadNumeric();
    report.accept(loaded.diagnostics().finish());
    Description arm = loaded.description();
    Consumer<Diagnostic> warn = input.warnings(report);
    Measurements measured = read(points, arm, warn);
    Optional<Measurements> unseen = test.map(file -> read(file, arm, warn));

    Calibration calibration = Calibrator.calibrate(arm, measured, scope);
    calibration.nameWrong(warn);
    Function<double[], CalibratedFile> write =
        values ->
            new CalibratedFile(calibration.chain(), input.settings(), calibration.size(), values);
    CalibratedFile asMeasured = write.apply(calibration.measured());
    CalibratedFile file =
        Arrays.equals(calibration.measured(), calibration.calibrated())
            ? asMeasured
            : write.apply(calibration.calibrated());
    // The errors after are those of the text, with its rounding.
    Function<double[], Pose> model = new ReferenceArm(asMeasured.written())::pose;
    Set<List<Object>> forms = closedForms(arm);
    CalibrationSummary summary =
        new CalibrationSummary(
            calibration,
            calibration.estimates(),
            calibration.onFit(model),
            unseen
                .map(data -> calibration.onTest(data, model, warn))
                .orElseGet(calibration::crossValidated),
            unseen.isEmpty(),
            !forms.isEmpty(),
            !forms.isEmpty() && closedForms(file.written()).containsAll(forms));
    summary
        .warnings()
        .forEach(
            text ->
                warn.accept(measured.source().diagnostic(Severity.WARNING, Position.START, text)));

    Changes changes = new Changes();
    output.ifPresent(path -> changes.write(path, file.text(summary.comments())));
    page.ifPresent(
        path ->
            changes.write(
                path,
                CalibrationPage.print(
                    arm,
                    summary.lines(),
                    summary.length(),
                    summary.fit(),
                    summary.test(),
                    summary.testName())));
    changes.apply();
    List<String> lines = new ArrayList<>(summary.lines());
    lines.add(
        output
            .map(path -> "Wrote " + Source.printable(path.toString()) + ".")
            .orElse("Add -o FILE to write the calibrated description."));
    return new Answer(lines, summary.json(), List.of(), Optional.empty());
  }

  private Scope scope() {
    for (String word : only) {
      if (!PARTS.containsKey(word)) {
        throw new MisuseException(
            "--only takes offsets, tool or offsets,tool, not " + Source.quote(word));
      }
    }
    if (fitsBase && isInWorld) {
      throw new MisuseException("give only one of --fit-base and --in-world");
    }
    if (keepsTool && only.contains("tool")) {
      throw new MisuseException("--keep-tool would undo --only tool; leave one out");
    }
    return new Scope(
        only.isEmpty() ? Scope.ALL : only.stream().map(PARTS::get).collect(Collectors.toSet()),
        fitsBase
            ? Scope.Instrument.NEW_WORLD
            : isInWorld ? Scope.Instrument.WORLD : Scope.Instrument.ANYWHERE,
        keepsTool);
  }

  /** Only the description may be replaced, and only by the calibrated one. */
  private void checkFiles(Path description) {
    List<Path> logs = Stream.concat(Stream.of(points), test.stream()).toList();
    if (logs.stream().filter(log -> new LogFile(log).isStandardInput()).count() > 1) {
      throw new MisuseException("only one of the two logs can be standard input");
    }
    output.ifPresent(file -> logs.forEach(log -> OutputFiles.requireOther(file, log)));
    page.ifPresent(
        file -> {
          logs.forEach(log -> OutputFiles.requireOther(file, log));
          OutputFiles.requireOther(file, description);
          if (output.filter(other -> OutputFiles.isSame(file, other)).isPresent()) {
            throw new MisuseException("-o and --report name the same file; choose another for one");
          }
        });
  }

  private Measurements read(Path file, Description arm, Consumer<Diagnostic> warn) {
    List<Joint> joints = new ReferenceArm(arm).joints();
    return new LogFile(file)
        .read(
            Wanted.measurements(joints, new Numbers(degrees).angleUnit()),
            warn,
            log -> Measurements.read(log, new RangeCheck(joints, log.joints(), warn)));
  }

  /** Returns the kind of goal and the held joint of each closed form. */
  private static Set<List<Object>> closedForms(Description arm) {
    return Inverses.derive(Chains.of(arm), new Builder(), SampleValues.varied(arm)).forms().stream()
        .map(form -> List.<Object>of(form.goal(), form.held()))
        .collect(Collectors.toSet());
  }
}
