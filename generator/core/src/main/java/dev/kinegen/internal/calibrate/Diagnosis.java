package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Step.Role;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks for a {@link Mistake} without which the measurements would fit far better. The trials are
 * coarse: they fit only the instrument, the tool and the zeros, since links could absorb a mistake.
 */
final class Diagnosis {
  /** A wrong sign can pass for half a turn of two zeros. This is about half of one. */
  private static final double FURTHER = 1.5;

  private static final int MOST_JOINTS_FOR_PAIRS = 8;

  private record Trial(Mistake mistake, RobustFit result) {}

  private final Chain chain;
  private final Measurements data;
  private final Set<Role> coarse = EnumSet.of(Role.TOOL, Role.OFFSET);

  private Diagnosis(Chain chain, Measurements data, Scope scope) {
    this.chain = chain;
    this.data = data.sample(30 + 5 * chain.arm().dof());
    coarse.addAll(scope.setUp());
  }

  /** Returns a coarse fit of the measurements as they are, or refuses them with the cause. */
  static RobustFit check(Chain chain, Measurements data, Scope scope) {
    return new Diagnosis(chain, data, scope).check();
  }

  private RobustFit check() {
    RobustFit given = fit(data).orRestarted();
    List<Trial> signs = trials(Mistake.signs(chain.arm(), data, 1));
    if (given.misfit() <= RobustFit.POOR) {
      refuseIfBetter(given, signs);
      // Where the tool is near a joint's axis, the links' errors hide that joint's sign.
      List<Trial> open =
          each(signs.stream().filter(trial -> trial.result().isAlike(given)), this::refined);
      if (!open.isEmpty()) {
        refuseIfBetter(refined(given), open);
      }
      return given;
    }
    List<Trial> singles = new ArrayList<>(signs);
    singles.addAll(trials(Mistake.mirror(data)));
    singles.addAll(trials(Mistake.units(data).filter(mistake -> hasArmsSpread(mistake.mended()))));
    List<Trial> all = new ArrayList<>(singles);
    if (isPoor(all) && chain.arm().dof() <= MOST_JOINTS_FOR_PAIRS) {
      all.addAll(trials(Mistake.signs(chain.arm(), data, 2)));
    }
    if (isPoor(all)) {
      all.addAll(each(singles.stream(), RobustFit::orRestarted));
    }
    refuseIfBetter(given, all);
    return given;
  }

  private void refuseIfBetter(RobustFit given, List<Trial> trials) {
    // The fewer equations there are to spare, the better a wrong trial can fit by chance.
    int spare = data.postureCount() * data.width() - independent(given, given.fit().free()).size();
    double ratio = 3 * Math.pow(1000, 1.0 / Math.max(1, spare));
    Predicate<RobustFit> isBetter =
        trial ->
            trial.misfit() < RobustFit.BAD
                && (ratio * trial.misfit() < given.misfit()
                    || (trial.isAlike(given) && isFurther(given, trial)));
    List<Trial> better = trials.stream().filter(trial -> isBetter.test(trial.result())).toList();
    String causes =
        better.stream()
            .filter(
                trial -> better.stream().noneMatch(other -> beats(other.result(), trial.result())))
            .map(trial -> trial.mistake().cause())
            .distinct()
            .collect(Collectors.joining(", or else "));
    if (!causes.isEmpty()) {
      throw data.refusal("the measurements do not fit the arm: " + causes);
    }
  }

  private static boolean beats(RobustFit one, RobustFit other) {
    return !other.isAlike(one) || (one.isAlike(other) && isFurther(other, one));
  }

  private static boolean isFurther(RobustFit far, RobustFit near) {
    return far.departure() > near.departure() + FURTHER;
  }

  private static boolean isPoor(List<Trial> trials) {
    return trials.stream().allMatch(trial -> trial.result().misfit() > RobustFit.POOR);
  }

  /** Returns whether the points lie about as far apart as the postures would put them. */
  private boolean hasArmsSpread(Measurements mended) {
    double model = Workspace.radius(Workspace.points(chain, chain.nominal(), mended.postures()));
    double seen = Workspace.radius(mended.points());
    // A gimbal's tool point stays put, so it says nothing about the points' unit.
    return model < Workspace.LEAST_SIZE
        ? seen == Workspace.radius(data.points())
        : seen < 2 * model && model < 2 * seen;
  }

  private List<Trial> trials(Stream<Mistake> mistakes) {
    return mistakes.map(mistake -> new Trial(mistake, fit(mistake.mended()))).toList();
  }

  private static List<Trial> each(Stream<Trial> trials, UnaryOperator<RobustFit> change) {
    return trials.map(trial -> new Trial(trial.mistake(), change.apply(trial.result()))).toList();
  }

  private RobustFit fit(Measurements reading) {
    Fit fit = new Fit(chain, chain.steps(coarse), reading, Workspace.size(chain, reading));
    return RobustFit.from(fit, chain.nominal());
  }

  private RobustFit refined(RobustFit start) {
    Set<Role> all = EnumSet.of(Role.LINK, Role.ADDED);
    all.addAll(coarse);
    return RobustFit.from(start.fit().of(independent(start, chain.steps(all))), start.values());
  }

  private static List<Step> independent(RobustFit at, List<Step> steps) {
    return new Identifiability(at.fit(), at.values())
        .independent(steps, at.fit().data().postures(), step -> Identifiability.CLEAR);
  }
}
