package dev.kinegen.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.importing.Importer;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.reference.ReferenceArm;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The result of an import, and all that was said about it. */
public record Imported(String description, String remarks) {
  /** Takes options as {@code angle=deg table=a.b}. */
  public static Imported of(String file, String text, String options) {
    Map<String, String> given =
        Arrays.stream(options.split(" "))
            .filter(o -> !o.isEmpty())
            .map(option -> option.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    Hints hints = Importer.hints(given);
    Source source = Source.of(file, text.getBytes(StandardCharsets.UTF_8));
    Diagnostics diagnostics = new Diagnostics(source, false);
    return new Imported(
        Importer.toDescription(source, hints, diagnostics), diagnostics.finish().toString());
  }

  /**
   * Asserts that nothing was warned of, and that the arm moves as these standard rows in degrees.
   */
  public void isQuietly(String rows) {
    assertThat(remarks).doesNotContain("warning:");
    assertThat(Arms.load(description).diagnostics().finish()).as(description).isEmpty();
    is(rows);
  }

  /** Asserts that the arm has the poses and the limits of these standard rows in degrees. */
  public void is(String rows) {
    ReferenceArm arm = new ReferenceArm(Arms.read(description));
    ReferenceArm expected = new ReferenceArm(Arms.read(Arms.DEGREES + "joints: " + rows));
    assertThat(limits(arm)).as(description).containsExactly(limits(expected), within(1e-12));
    double[] q = new Random(1).doubles(expected.dof(), -2, 2).toArray();
    assertThat(arm.pose(q).toArray())
        .as(description)
        .containsExactly(expected.pose(q).toArray(), within(1e-11));
  }

  private static double[] limits(ReferenceArm arm) {
    return arm.joints().stream()
        .flatMapToDouble(joint -> DoubleStream.of(joint.lower(), joint.upper()))
        .map(limit -> Math.max(-1e9, Math.min(1e9, limit)))
        .toArray();
  }
}
