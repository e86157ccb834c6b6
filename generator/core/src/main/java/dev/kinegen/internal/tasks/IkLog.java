package dev.kinegen.internal.tasks;

import dev.kinegen.internal.compilation.InterpretedArm;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.input.log.LogReader;
import dev.kinegen.internal.input.log.LogRow;
import dev.kinegen.internal.input.log.LogWriter;
import dev.kinegen.internal.input.log.Wanted;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The joints for each goal of a log. Each row is seeded by the last one that was solved. */
final class IkLog implements LogPipe.Addition {
  private static final String RESULT = "result";

  private final SolverSetup setup;
  private final IkGoal goal;
  private final Numbers numbers;
  private final Function<double[], Target> points;
  private final Target poses;
  private final InverseSolver solver;
  private final double[] seed;
  private int unsolved;
  private String firstUnsolved = "";

  /** Without a seed from the user, the first goal may be any step away. */
  IkLog(SolverSetup setup, IkGoal goal, Numbers numbers, boolean isSeeded) {
    this.setup = setup;
    this.goal = goal;
    this.numbers = numbers;
    points = goal.targets(numbers);
    poses = new Target().setConfiguration(goal.configuration().orElse(-1));
    solver =
        setup.solver(new InterpretedArm(setup.compilation(), setup.compilation().description()));
    seed = setup.seed().clone();
    if (isSeeded) {
      limitSteps();
    }
  }

  /** Returns this, unless the log and the options both give the orientation. */
  IkLog of(LogReader log) {
    if (log.hasQuaternion() && goal.kind() != GoalKind.POSITION) {
      throw new MisuseException(
          "the log has its own orientations; rename qw,qx,qy,qz in it, or give none as an option");
    }
    return this;
  }

  @Override
  public List<String> headings() {
    Stream<String> joints =
        IntStream.range(0, seed.length)
            .mapToObj(
                i ->
                    "q"
                        + (i + 1)
                        + (numbers.unitOf(setup.joints().get(i)) == Unit.DEG ? " (deg)" : ""));
    return Stream.concat(joints, Stream.of(RESULT)).toList();
  }

  @Override
  public List<String> names() {
    return Stream.concat(Wanted.jointNames(setup.joints()).stream(), Stream.of(RESULT)).toList();
  }

  @Override
  public void write(LogRow row, LogWriter to) {
    Target target = row.pose().map(poses::setPose).orElseGet(() -> points.apply(row.point()));
    double[] q = new double[seed.length];
    Result result = solver.solve(target, seed, q);
    to.begin(row);
    if (result == Result.SOLVED) {
      System.arraycopy(q, 0, seed, 0, q.length);
      limitSteps();
      to.numbers(numbers.joints(q, setup.joints()));
    } else {
      setup.joints().forEach(unused -> to.cell(""));
      if (unsolved++ == 0) {
        firstUnsolved =
            "%s:%s, is %s; %s"
                .formatted(
                    Source.printable(row.line().file()),
                    row.line().number(),
                    result,
                    remedy(result));
      }
    }
    to.cell(result.name());
    to.end();
  }

  Optional<String> failure(int rows) {
    return unsolved == 0
        ? Optional.empty()
        : Optional.of(
            "there is no solution for %s of %s rows. The first, at %s"
                .formatted(unsolved, rows, firstUnsolved));
  }

  private String remedy(Result result) {
    if (result != Result.OUTSIDE_LIMITS) {
      return "check the goal and its units, or widen --tolerance if it is rounded";
    }
    return solver.isStepTooLarge()
        ? "widen --max-step, or put rows before it"
        : "move the goal, or start from another --seed";
  }

  private void limitSteps() {
    solver.setMaxStep(setup.steps()[0], setup.steps()[1]);
  }
}
