package dev.kinegen.internal.print.calibration;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Document;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.JointVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps the joint variables right in a table that numbers them by rows, when rows are added. */
final class RowNumbers {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");

  private RowNumbers() {}

  /** Takes the rows, from 0, before which one will be added. */
  static void shift(Description arm, Document document, NavigableSet<Integer> added) {
    List<Row> joints = arm.joints();
    int first =
        joints.stream().flatMap(RowNumbers::variables).anyMatch(v -> v.number() == 0) ? 0 : 1;
    boolean countsJoints =
        IntStream.range(0, joints.size())
            .allMatch(
                i ->
                    variables(joints.get(i)).findAny().isEmpty()
                        || variables(joints.get(i))
                            .anyMatch(
                                v ->
                                    v.number() == JointVariable.UNNUMBERED
                                        || v.number() == first + i));
    if (countsJoints || added.isEmpty()) {
      return;
    }
    Map<String, String> names = new HashMap<>();
    joints.stream()
        .flatMap(RowNumbers::variables)
        .filter(v -> v.number() != JointVariable.UNNUMBERED)
        .forEach(
            v ->
                names.put(
                    v.name(), "q" + (v.number() + added.headSet(v.number() - first, true).size())));
    for (Document.Part row : document.rows()) {
      for (String key : List.of("theta", "d")) {
        row.values().computeIfPresent(key, (unused, value) -> renamed((Scalar) value, names));
      }
    }
  }

  private static Scalar renamed(Scalar value, Map<String, String> names) {
    String text =
        NAME.matcher(value.text())
            .replaceAll(name -> names.getOrDefault(name.group(), name.group()));
    return new Scalar(value.at(), text, value.tag(), value.quoted());
  }

  private static Stream<JointVariable> variables(Row row) {
    return row.layout().values().stream().flatMap(value -> value.variables().stream());
  }
}
