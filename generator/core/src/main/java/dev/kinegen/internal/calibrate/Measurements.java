package dev.kinegen.internal.calibrate;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.log.Column;
import dev.kinegen.internal.input.log.Line;
import dev.kinegen.internal.input.log.LogReader;
import dev.kinegen.internal.input.log.LogRow;
import dev.kinegen.internal.input.log.RangeCheck;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Where an instrument saw the tool.
 *
 * @param headings those of the file, for messages
 * @param joints the columns that the postures were read from
 * @param point those of x, y and z
 * @param hasOrientation whether whole poses were measured, and not only points
 */
public record Measurements(
    Line headings,
    List<Column> joints,
    List<Column> point,
    boolean hasOrientation,
    List<Measurement> rows) {
  private static final int MOST_ROWS = 200_000;

  /** One line of the file: a posture, and the tool in the instrument's frame. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Measurement(int line, double[] q, Pose tool) {
    double[] point() {
      return new double[] {tool.x(), tool.y(), tool.z()};
    }
  }

  /** Reads all the rows that are left. */
  public static Measurements read(LogReader log, RangeCheck ranges) {
    List<Measurement> rows = new ArrayList<>();
    for (Optional<LogRow> next = log.next(); next.isPresent(); next = log.next()) {
      LogRow row = next.get();
      if (rows.size() == MOST_ROWS) {
        throw row.line().refusal(0, "there are over 200,000 measurements; keep a part of them");
      }
      ranges.check(row);
      double[] p = row.point();
      Pose tool = row.pose().orElseGet(() -> Pose.translation(p[0], p[1], p[2]));
      rows.add(new Measurement(row.line().number(), row.q(), tool));
    }
    if (rows.isEmpty()) {
      throw log.headings().refusal(0, "there are no measurements; add a row for each posture");
    }
    return new Measurements(log.headings(), log.joints(), log.point(), log.hasQuaternion(), rows);
  }

  /** Returns the file as the user named it. */
  public Source source() {
    return new Source(headings.file(), "");
  }

  public int size() {
    return rows.size();
  }

  /** Returns how many numbers each measurement gives. */
  int width() {
    return hasOrientation ? 6 : 3;
  }

  List<double[]> postures() {
    return rows.stream().map(Measurement::q).toList();
  }

  List<double[]> points() {
    return rows.stream().map(Measurement::point).toList();
  }

  Measurements withoutOrientation() {
    return new Measurements(headings, joints, point, false, rows);
  }

  Measurements where(IntPredicate isKept) {
    return with(IntStream.range(0, size()).filter(isKept).mapToObj(rows::get).toList());
  }

  Measurements map(UnaryOperator<Measurement> change) {
    return with(rows.stream().map(change).toList());
  }

  /** Returns at most this many rows, the same ones on every run. */
  Measurements sample(int most) {
    List<Measurement> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, new Random(1));
    return with(List.copyOf(shuffled.subList(0, Math.min(most, size()))));
  }

  /** Numbers the postures from 0; a repeat, to about a milliradian or millimetre, shares one. */
  int[] postureNumbers() {
    Map<List<Long>, Integer> numbers = new HashMap<>();
    return rows.stream()
        .map(row -> Arrays.stream(row.q()).mapToObj(value -> Math.round(1000 * value)).toList())
        .mapToInt(posture -> numbers.computeIfAbsent(posture, unused -> numbers.size()))
        .toArray();
  }

  int postureCount() {
    return Arrays.stream(postureNumbers()).max().orElse(-1) + 1;
  }

  InvalidInputException refusal(String message) {
    return source().refusal(new Position(headings.number(), 1), message);
  }

  private Measurements with(List<Measurement> others) {
    return new Measurements(headings, joints, point, hasOrientation, others);
  }
}
