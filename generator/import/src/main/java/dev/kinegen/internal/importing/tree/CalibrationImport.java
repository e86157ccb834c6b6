package dev.kinegen.internal.importing.tree;

import dev.kinegen.internal.importing.draft.DraftDescription;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.importing.table.IgnoredKeys;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Snapping;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads a Universal Robots calibration: six frames, each turning about its z axis. Each becomes a
 * fixed row with the file's own digits and a bare joint, so nothing is fitted or rounded.
 */
final class CalibrationImport {
  private static final List<String> FRAMES =
      List.of("shoulder", "upper_arm", "forearm", "wrist_1", "wrist_2", "wrist_3");
  private static final List<String> JOINTS =
      List.of("shoulder_pan", "shoulder_lift", "elbow", "wrist_1", "wrist_2", "wrist_3");

  /** The nominal files write pi/2 with nine decimals, and have lengths of 2e-11 from that. */
  private static final double NOMINAL_NOISE = 1e-9;

  /** A decimal within this of a right angle is that angle as a double. */
  private static final double LAST_DIGIT = 5e-16;

  private record Frame(Position at, List<Scalar> xyz, List<Scalar> rpy) {}

  private CalibrationImport() {}

  static boolean recognises(Tree node) {
    return NamedValues.hasKeys(node, List.of("shoulder", "upperarm", "forearm"))
        && Nodes.children(node).stream()
            .anyMatch(frame -> NamedValues.hasKeys(frame, List.of("x", "z", "roll")));
  }

  static DraftDescription draft(
      Tree node, List<Entry> neighbours, Hints hints, Diagnostics diagnostics) {
    Position at = node.at();
    hints.allowOnly("a calibration file", "--convention", "--length", "--angle", "--table");
    hints.agreeWith(at, Convention.STANDARD, Unit.M, Unit.RAD);
    NamedValues file = new NamedValues(at, Nodes.entries(node));
    List<Entry> ignored = new ArrayList<>();
    List<Frame> frames = FRAMES.stream().map(name -> frame(file.require(name), ignored)).toList();
    boolean isNominal =
        frames.stream()
            .flatMap(frame -> frame.rpy().stream())
            .allMatch(angle -> quarters(angle, NOMINAL_NOISE).isPresent());

    List<Tree> rows = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      List<String> xyz =
          frame.xyz().stream()
              .map(length -> isZero(length, isNominal ? NOMINAL_NOISE : 0) ? "0" : length.text())
              .toList();
      List<String> rpy =
          frame.rpy().stream()
              .map(
                  angle ->
                      quarters(angle, isNominal ? NOMINAL_NOISE : LAST_DIGIT).orElse(angle.text()))
              .toList();
      rows.add(Nodes.fixedRow(frame.at(), Nodes.placement(frame.at(), xyz, rpy)));
      rows.add(
          new Mapping(
              frame.at(), List.of(Nodes.word(frame.at(), "name", JOINTS.get(i) + "_joint"))));
    }

    List<String> remarks =
        new ArrayList<>(
            List.of(
                "the pose is that of tool0 in the controller's base frame, which is base_link"
                    + " turned half a turn about z"));
    remarks.add(
        isNominal
            ? "the file is nominal, so its right angles and zeros are made exact, by less than 1e-9"
            : "the calibration is kept digit for digit");
    remarks.forEach(remark -> diagnostics.note(at, remark));
    file.take("hash")
        .ifPresent(hash -> remarks.add("its hash is " + Source.quote(Cells.text(hash.value()))));
    IgnoredKeys.reportKeys(
        Stream.of(ignored, file.rest(), neighbours).flatMap(List::stream).toList(),
        JOINTS.size(),
        diagnostics);

    List<Entry> entries = new ArrayList<>(Nodes.units(at, List.of(Unit.M, Unit.RAD)));
    entries.add(Nodes.word(at, "convention", "standard"));
    entries.addAll(isNominal ? List.of() : List.of(Nodes.word(at, "snap", "false")));
    entries.add(Entry.of("joints", new Tree.Sequence(at, rows)));
    return new DraftDescription(at, entries, Set.of(Dimension.LENGTH, Dimension.ANGLE), remarks);
  }

  private static Frame frame(Tree node, List<Entry> ignored) {
    NamedValues values = new NamedValues(node.at(), Nodes.entries(node));
    Function<String, Scalar> decimal =
        key -> {
          Scalar number = values.number(key);
          if (!number.tag().isEmpty()
              || !number.text().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw new Problem(
                number.at(), "a calibration has plain decimals, in metres and radians; write one");
          }
          return number;
        };
    Frame frame =
        new Frame(
            node.at(),
            Stream.of("x", "y", "z").map(decimal).toList(),
            Stream.of("roll", "pitch", "yaw").map(decimal).toList());
    ignored.addAll(values.rest());
    return frame;
  }

  private static boolean isZero(Scalar length, double within) {
    return Math.abs(Double.parseDouble(length.text())) <= within;
  }

  /** Returns an angle as a multiple of pi/2, if it is so near one. */
  private static Optional<String> quarters(Scalar angle, double within) {
    double radians = Double.parseDouble(angle.text());
    int quarters = (int) Math.rint(radians / (Math.PI / 2));
    return Math.abs(quarters) <= 4 && Math.abs(radians - quarters * (Math.PI / 2)) <= within
        ? Optional.of(quarters == 0 ? "0" : Snapping.text(quarters))
        : Optional.empty();
  }
}
