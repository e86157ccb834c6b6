package dev.kinegen.internal.print.calibration;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.value.Unit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A scatter plot of errors, before and after, in the coordinates of the page's SVG. */
record Plot(
    String title, String unit, List<Tick> across, List<Tick> up, String before, String after) {
  private static final int LEFT = 52;
  private static final int RIGHT = 388;
  private static final int TOP = 10;
  private static final int BOTTOM = 216;
  private static final int MOST_POINTS = 2000;
  private static final int MOST_DECADES = 7;

  /** A grid line, at a coordinate. */
  record Tick(String at, String label) {}

  /** The errors are on a logarithmic axis, as those after may be a hundredth of those before. */
  static Plot of(String title, double[] xs, Unit unit, double[] before, double[] after) {
    double size = unit.size().toDouble();
    DoubleUnaryOperator decade = error -> Math.log10(Math.max(error / size, 1e-9));
    DoubleSummaryStatistics decades =
        DoubleStream.concat(Arrays.stream(before), Arrays.stream(after))
            .map(decade)
            .summaryStatistics();
    int top = (int) Math.floor(decades.getMax()) + 1;
    int bottom = Math.max(top - MOST_DECADES, (int) Math.floor(decades.getMin()));
    DoubleUnaryOperator y =
        at -> BOTTOM - (Math.max(at, bottom) - bottom) / (top - bottom) * (BOTTOM - TOP);

    DoubleSummaryStatistics range = Arrays.stream(xs).summaryStatistics();
    double step = roundStep(Math.max(range.getMax() - range.getMin(), 1e-3) / 6);
    long first = (long) Math.floor(range.getMin() / step);
    long last = Math.max(first + 1, (long) Math.ceil(range.getMax() / step));
    DoubleUnaryOperator x = at -> LEFT + (at / step - first) / (last - first) * (RIGHT - LEFT);

    int[] shown = shown(after);
    Function<double[], String> dots =
        errors ->
            Arrays.stream(shown)
                .mapToObj(
                    i ->
                        "M"
                            + text(x, xs[i])
                            + " "
                            + text(y, decade.applyAsDouble(errors[i]))
                            + "h0")
                .collect(Collectors.joining());
    return new Plot(
        title,
        unit.symbol(),
        LongStream.rangeClosed(first, last)
            .mapToObj(i -> new Tick(text(x, i * step), Decimals.rounded(i * step, 9)))
            .toList(),
        IntStream.rangeClosed(bottom, top)
            .mapToObj(i -> new Tick(text(y, i), Decimals.rounded(Math.pow(10, i), 1)))
            .toList(),
        dots.apply(before),
        dots.apply(after));
  }

  /** Returns all the rows, or of each run of neighbours the one with the largest error. */
  private static int[] shown(double[] errors) {
    int run = (errors.length + MOST_POINTS - 1) / MOST_POINTS;
    return IntStream.iterate(0, from -> from < errors.length, from -> from + run)
        .map(
            from ->
                IntStream.range(from, Math.min(errors.length, from + run))
                    .reduce(from, (a, b) -> errors[b] > errors[a] ? b : a))
        .toArray();
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  private static double roundStep(double step) {
    double power = Math.pow(10, Math.floor(Math.log10(step)));
    return power
        * IntStream.of(1, 2, 5).filter(digit -> digit * power >= step).findFirst().orElse(10);
  }

  private static String text(DoubleUnaryOperator axis, double value) {
    return Double.toString(Math.round(10 * axis.applyAsDouble(value)) / 10.0);
  }
}
