package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of the joints' largest speeds, accelerations or efforts. Its heading must have the unit,
 * since tables in degrees often have speeds in radians.
 *
 * @param travel the unit that is per second, or none for an effort
 */
record RatingColumn(Column column, String key, Optional<Unit> travel, boolean isOfSlides) {
  private static final String QUANTITY =
      "(?:joint)?(?:v|vel|velocity|speed|acc|accel|acceleration|torque|force|effort)";
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:max(?:imum)?"
              + QUANTITY
              + "|"
              + QUANTITY
              + "(?:max|limit))s?(?:(?<travel>deg|°|rad|mm|m)/?s(?:ec)?(?<squared>2)?|n(?<arm>m)?)");

  static Optional<RatingColumn> of(Column column) {
    String folded =
        Normalizer.normalize(Cells.text(column.heading()), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[-\\s_.*·^()\\[\\]]", "");
    Matcher heading = HEADING.matcher(folded);
    if (!heading.matches()) {
      return Optional.empty();
    }
    Optional<Unit> travel =
        Optional.ofNullable(heading.group("travel"))
            .flatMap(word -> Vocabulary.UNIT.find(word, Unit.class));
    return Optional.of(
        new RatingColumn(
            column,
            travel.isEmpty()
                ? "max_effort"
                : heading.group("squared") == null ? "max_velocity" : "max_acceleration",
            travel,
            travel
                .map(unit -> unit.dimension() == Dimension.LENGTH)
                .orElse(heading.group("arm") == null)));
  }

  /** Gives each joint its rating, or warns that it cannot. */
  void addTo(List<RowDraft> rows, Diagnostics diagnostics) {
    for (int i = 0; i < rows.size(); i++) {
      RowDraft row = rows.get(i);
      Tree cell = column.cells().get(i);
      String number = Cells.text(cell);
      if (row.hasType("fixed") || Cells.isBlank(cell) || number.matches("[0.]+")) {
        continue;
      }
      if (number.matches("\\d{1,9}(\\.\\d{1,20})?")
          && row.slides() == isOfSlides
          && !row.has(key)) {
        row.set(key, number + travel.map(unit -> " " + unit.symbol()).orElse(""));
      } else {
        diagnostics.warning(
            cell.at(),
            "this is not taken as the joint's %s, which is one plain number in a unit for its type; add it to the description"
                .formatted(key));
      }
    }
  }
}
