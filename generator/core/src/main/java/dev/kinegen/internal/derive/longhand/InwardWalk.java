package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.plan.Straightened;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The composite-rigid-body method. From the tool to the base it carries all the bodies beyond as
 * one, and for each row that moves, the momentum that a unit rate of it gives them. Long entries
 * are named on the way, so the result grows no faster than the mass matrix itself.
 */
final class InwardWalk {
  /** Along parallel axes, terms merge and cancel, which a name would hide. */
  private static final int MOST_TERMS_IN_A_PLANE = 14;

  private static final int MOST_TERMS_AT_A_BEND = 2;

  /** What a row gives the bodies beyond it, when it moves at a unit rate. */
  private record Momentum(Amount drive, Triple linear, Triple angular) {
    Momentum map(UnaryOperator<Triple> change) {
      return new Momentum(drive, change.apply(linear), change.apply(angular));
    }

    Momentum shifted(Triple step) {
      return new Momentum(drive, linear, angular.plus(linear.cross(step.map(Expansion::negate))));
    }
  }

  private final Masses masses;
  private final List<Expansion> torques = new ArrayList<>();
  private final List<List<Expansion>> matrix = new ArrayList<>();
  private final Map<Expansion, Expansion> shorthands = new HashMap<>();
  private final List<Momentum> momenta = new ArrayList<>();

  /** The bodies that no joint has been found for yet. */
  private final List<Masses.Carried> loose = new ArrayList<>();

  private Composite beyond = Composite.NOTHING;

  InwardWalk(Masses masses, int dof) {
    this.masses = masses;
    for (int joint = 0; joint < dof; joint++) {
      torques.add(Expansion.ZERO);
      matrix.add(new ArrayList<>(Collections.nCopies(dof, Expansion.ZERO)));
    }
  }

  WorkedDynamics along(List<Straightened> sections) {
    Deque<Triple> gravity = gravityAfterEachMotion(sections);
    for (int part = sections.size() - 1; part > 0; part--) {
      masses.bodyOf(part, sections.get(part).end()).ifPresent(loose::add);
      List<Motion> motions = sections.get(part).motions();
      for (int i = motions.size() - 1; i >= 0; i--) {
        pass(motions.get(i), gravity.pop());
      }
    }
    for (int joint = 0; joint < torques.size(); joint++) {
      add(joint, joint, masses.rotor(joint));
    }
    return new WorkedDynamics(
        masses.names(), List.copyOf(torques), matrix.stream().map(List::copyOf).toList());
  }

  /** Returns a stack, with the last motion's on top. */
  private Deque<Triple> gravityAfterEachMotion(List<Straightened> sections) {
    Deque<Triple> all = new ArrayDeque<>();
    Triple gravity = masses.gravity();
    for (Motion motion :
        sections.stream().flatMap(section -> section.motions().stream()).toList()) {
      if (motion instanceof Motion.Turn) {
        gravity =
            gravity
                .map(entry -> shortened(entry, 1))
                .turned(motion.axis(), Expansion.of(motion.amount()).negate());
      }
      all.push(gravity);
    }
    return all;
  }

  /** Goes from the frame after a motion to the one before it. */
  private void pass(Motion motion, Triple gravity) {
    Axis axis = motion.axis();
    boolean turns = motion instanceof Motion.Turn;
    if (turns || !motion.amount().isConstant()) {
      loose.forEach(body -> beyond = masses.add(body, beyond));
      loose.clear();
    }
    boolean bends = turns && axis != beyond.axis();
    beyond = bends ? beyond.about(axis) : beyond;
    shorten(bends && !momenta.isEmpty() ? MOST_TERMS_AT_A_BEND : MOST_TERMS_IN_A_PLANE);
    if (!motion.amount().isConstant()) {
      project(motion, gravity);
    }
    Expansion amount = Expansion.of(motion.amount());
    if (turns) {
      beyond = beyond.turned(amount);
      momenta.replaceAll(momentum -> momentum.map(vector -> vector.turned(axis, amount)));
    } else {
      beyond = beyond.shifted(Triple.along(axis, amount));
      momenta.replaceAll(momentum -> momentum.shifted(Triple.along(axis, amount)));
      loose.replaceAll(body -> body.shifted(axis, motion.amount().constant()));
    }
  }

  /** Adds a row's share of the torques and of the matrix to the joints that move it. */
  private void project(Motion motion, Triple gravity) {
    boolean turns = motion instanceof Motion.Turn;
    Amount drive = motion.amount();
    Momentum own = momentumOf(motion);

    Expansion weight = own.linear().dot(gravity).negate();
    drive
        .joints()
        .forEach(
            (joint, factor) -> torques.set(joint, weight.times(factor).plus(torques.get(joint))));
    for (Momentum later : momenta) {
      Expansion entry = (turns ? later.angular() : later.linear()).get(motion.axis());
      add(drive, later.drive(), entry);
      add(later.drive(), drive, entry);
    }
    add(drive, drive, (turns ? own.angular() : own.linear()).get(motion.axis()));
    momenta.add(own);
  }

  private Momentum momentumOf(Motion motion) {
    Triple unit = Triple.along(motion.axis(), Expansion.ONE);
    return motion instanceof Motion.Turn
        ? new Momentum(
            motion.amount(), unit.cross(beyond.moment()), beyond.inertia().column(motion.axis()))
        : new Momentum(
            motion.amount(), unit.map(beyond.mass()::times), beyond.moment().cross(unit));
  }

  private void add(Amount rows, Amount columns, Expansion entry) {
    for (int row : rows.joints().keySet()) {
      for (int column : columns.joints().keySet()) {
        add(row, column, entry.times(rows.factor(row).multiply(columns.factor(column))));
      }
    }
  }

  private void add(int row, int column, Expansion share) {
    matrix.get(row).set(column, matrix.get(row).get(column).plus(share));
  }

  private void shorten(int most) {
    beyond = beyond.map(entry -> shortened(entry, most));
    momenta.replaceAll(
        momentum -> momentum.map(vector -> vector.map(entry -> shortened(entry, most))));
  }

  private Expansion shortened(Expansion entry, int most) {
    if (entry.size() <= most) {
      return entry;
    }
    boolean isOpposite = entry.isNegative() || shorthands.containsKey(entry.negate());
    Expansion name =
        shorthands.computeIfAbsent(
            isOpposite ? entry.negate() : entry,
            value -> Expansion.of(new Variable.Shorthand("", value)));
    return isOpposite ? name.negate() : name;
  }
}
