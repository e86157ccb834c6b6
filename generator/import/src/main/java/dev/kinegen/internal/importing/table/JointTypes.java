package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Settles each row's type from all the evidence, and warns where that is thin or conflicts. */
record JointTypes(List<RowDraft> rows, VariableMarks marks, Diagnostics diagnostics) {
  private static final Pattern SLIDING_NAME =
      Pattern.compile(
          "(?i)prismatic|slid(e|ing)|linear|rail|telescop|plunge|quill|translation|extension|\\(P\\)");

  void settle() {
    readCodes();
    boolean showsVariables = rows.stream().anyMatch(row -> Cells.hasVariable(row.get("theta")));
    for (RowDraft row : rows) {
      if (Cells.hasVariable(row.get("theta")) || Cells.hasVariable(row.get("d"))) {
        continue;
      }
      // Where other rows show their variables, a row without one slides by its d3, or is fixed.
      Optional<Scalar> slide =
          row.get("d") instanceof Scalar d && (row.has("type") ? row.slides() : showsVariables)
              ? marks.slide(d)
              : Optional.empty();
      if (slide.isPresent()) {
        diagnostics.note(
            slide.get().at(),
            Source.quote(Cells.text(row.get("d")))
                + " is read as holding the variable of a sliding joint");
        row.cells().put("d", slide.get());
      } else if (!row.has("type")) {
        settleUntyped(row, showsVariables);
      }
    }
  }

  private void settleUntyped(RowDraft row, boolean showsVariables) {
    String subject =
        row.has("name") ? "the row " + Source.quote(Cells.text(row.get("name"))) : "this row";
    if (Stream.of("limits", "min", "max").anyMatch(key -> Cells.hasLengthUnit(row.get(key)))) {
      row.set("type", "prismatic");
      diagnostics.warning(
          row.at(),
          subject
              + " has no type, but its limits are lengths, so it is read as prismatic; give it its"
              + " type");
    } else if (showsVariables) {
      row.set("type", "fixed");
      diagnostics.warning(
          row.at(),
          subject + " has no joint variable, so it is read as fixed; add its variable if it moves");
    } else if (RowLabels.isDoubtful(row)) {
      diagnostics.warning(
          row.at(),
          subject
              + " is read as a revolute joint; if it is none, give it the type fixed or remove it");
    } else if (RowLabels.of(row).anyMatch(SLIDING_NAME.asPredicate())
        || row.has(RowImport.OPEN_D)) {
      diagnostics.warning(
          row.at(),
          "%s is read as a revolute joint, though %s suggests a prismatic one; give it its type"
              .formatted(subject, row.has(RowImport.OPEN_D) ? "its missing d" : "its name"));
    } else if (row.has("theta")
        && !row.hasLimits()
        && rows.stream().anyMatch(JointTypes::leavesThetaOpen)) {
      diagnostics.warning(
          row.at(),
          "%s is read as a revolute joint, though having a theta where others have none suggests a %s one; give it its type"
              .formatted(subject, row.has("d") ? "fixed" : "prismatic or fixed"));
    }
  }

  /**
   * A row that writes out all of its other values may lack a theta because that is its variable.
   */
  private static boolean leavesThetaOpen(RowDraft row) {
    return !row.has("theta") && Stream.of("a", "alpha", "d").allMatch(row::has);
  }

  /** Follows the books' sigma, where 0 turns and 1 slides. Some programs have it the other way. */
  private void readCodes() {
    List<Scalar> codes = new ArrayList<>();
    for (RowDraft row : rows) {
      if (row.get("type") instanceof Scalar code && code.text().matches("[01](\\.0*)?")) {
        codes.add(code);
        row.cells()
            .put(
                "type",
                Cells.rewrite(code, code.text().startsWith("0") ? "revolute" : "prismatic"));
      }
    }
    String reading = "the type 0 is read as revolute and 1 as prismatic";
    if (2 * codes.stream().filter(code -> code.text().startsWith("1")).count() > codes.size()) {
      diagnostics.warning(
          codes.get(0).at(), reading + ", so most joints slide; write R and P if that is wrong");
    } else if (!codes.isEmpty()) {
      diagnostics.note(codes.get(0).at(), reading);
    }
  }
}
