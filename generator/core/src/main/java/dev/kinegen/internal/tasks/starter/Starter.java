package dev.kinegen.internal.tasks.starter;

import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The starter descriptions in {@code templates/arms}. */
public enum Starter {
  PLANAR("a two-link planar arm, with named lengths"),
  SCARA("a SCARA: two links, a sliding quill and a wrist"),
  SIX_AXIS("an industrial arm: six joints with a spherical wrist, in millimetres"),
  MODIFIED("a three-joint elbow arm in the modified (Craig) convention"),
  DOUBLE_JOINTED("a shoulder and an elbow in an upright plane, by axes and in inches"),
  ELEVATOR("an elevator that carries an arm and a wrist"),
  TURRET("a turret with a pivot and a telescope"),
  PALLETIZER("a four-joint palletizer, whose linkage keeps its plate level");

  private final String summary;

  Starter(String summary) {
    this.summary = summary;
  }

  public static Optional<Starter> named(String word) {
    return Arrays.stream(values())
        .filter(starter -> Vocabulary.fold(starter.word()).equals(Vocabulary.fold(word)))
        .findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String summary() {
    return summary;
  }

  public String fileName() {
    return word() + ".yaml";
  }

  public String description() {
    return Resources.text("templates/arms/" + fileName());
  }
}
