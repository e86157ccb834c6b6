package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Angles;
import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Step.Store;
import dev.kinegen.internal.program.Value;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** Turns a derivation into a routine. */
public final class Lowering {
  /** The order in which a textbook defines things. */
  private static final List<Set<Role>> PARAGRAPHS =
      List.of(Set.of(Role.ANGLE), Set.of(Role.COSINE, Role.SINE), Set.of(Role.ENTRY));

  /**
   * With more joints, computing all sines first spills registers, so each is computed at its use.
   */
  private static final int FEW_JOINTS = 16;

  private final Builder builder;
  private final Map<Symbol, Value> defined = new HashMap<>();
  private final Map<Node, Name> names = new HashMap<>();

  private Lowering(Builder builder) {
    this.builder = builder;
  }

  /** Returns the routine that writes some of the derivation's outputs. */
  public static Routine lower(Derivation derivation, List<Array> outputs, Builder builder) {
    return new Lowering(builder).routine(derivation, outputs);
  }

  private Routine routine(Derivation derivation, List<Array> outputs) {
    derivation.definitions().forEach(this::define);
    List<Store> stores =
        derivation.results().stream()
            .filter(result -> outputs.contains(result.array()))
            .sorted(Comparator.comparingInt(result -> outputs.indexOf(result.array())))
            .map(r -> new Store(r.array(), r.index(), r.name(), sum(r.value(), false)))
            .toList();
    List<Node> live = Schedule.cone(stores.stream().map(store -> store.value().node()));
    Schedule schedule = new Schedule();
    boolean isShort = live.stream().filter(node -> node.op() == Op.INPUT).count() <= FEW_JOINTS;
    live.stream()
        .filter(node -> node.op() == Op.INPUT || (node.op() == Op.REDUCE && node.isPerCall()))
        .filter(node -> isShort && names.containsKey(node))
        .sorted(Comparator.comparingInt(node -> Schedule.cone(Stream.of(node)).get(0).index()))
        .forEach(schedule::compute);
    Set<Node> needed = Set.copyOf(live);
    for (Set<Role> roles : isShort ? PARAGRAPHS : List.of(Set.of(Role.ENTRY))) {
      derivation.definitions().stream()
          .filter(definition -> roles.contains(definition.role()))
          .map(definition -> symbol(definition).node())
          .filter(needed::contains)
          .forEach(schedule::compute);
    }
    for (Store store : stores) {
      schedule.add(store);
      // In an array of several poses, r11 would not say which.
      if (store.array().group() == store.array().length()) {
        name(store.value(), store.name(), Name.Role.TERM);
      }
    }
    return new Routine(schedule.steps(), Map.copyOf(names));
  }

  private void define(Definition definition) {
    Value sum = sum(definition.value(), definition.role() == Role.ANGLE);
    Value value =
        switch (definition.role()) {
          case COSINE -> builder.apply(Op.COS, sum);
          case SINE -> builder.apply(Op.SIN, sum);
          case ANGLE, ENTRY -> sum;
        };
    defined.put(definition, value);
    if (definition.role() != Role.ENTRY) {
      name(
          value,
          definition.name(),
          definition.role() == Role.ANGLE ? Name.Role.JOINTS : Name.Role.CIRCLE);
    }
  }

  /** Adds the constant terms to each other first, so that they fold. */
  private Value sum(Polynomial polynomial, boolean isAngle) {
    List<Value> terms =
        polynomial.terms().stream()
            .map(term -> isAngle ? termOfAngle(term) : product(term))
            .toList();
    Value constant =
        terms.stream()
            .filter(term -> !term.node().isPerCall())
            .reduce(builder.zero(), builder::add);
    Stream<Value> moving = terms.stream().filter(term -> term.node().isPerCall());
    return isAngle
        ? builder.add(
            moving.reduce(builder.zero(), builder::add), builder.apply(Op.REDUCE, constant))
        : moving.reduce(constant, builder::add);
  }

  private Value termOfAngle(Term term) {
    return term.factors().size() == 1
            && term.factors().get(0) instanceof Symbol.JointValue joint
            && !term.coefficient().abs().equals(BigFraction.ONE)
        ? Angles.reducedMultiple(builder, joint.index(), term.coefficient())
        : product(term);
  }

  private Value product(Term term) {
    return term.factors().stream()
        .map(this::symbol)
        .sorted(Comparator.comparing(factor -> factor.node().stage()))
        .reduce(builder.of(Exact.of(term.coefficient())), builder::multiply);
  }

  private Value symbol(Symbol symbol) {
    if (symbol instanceof Symbol.Constant constant) {
      return builder.of(constant.value());
    }
    if (symbol instanceof Symbol.JointValue joint) {
      Value input = builder.input("q", joint.index());
      Value value = joint.turns() ? builder.apply(Op.REDUCE, input) : input;
      name(value, "q" + (joint.index() + 1), Name.Role.JOINTS);
      return value;
    }
    return Objects.requireNonNull(defined.get(symbol));
  }

  private void name(Value value, String name, Name.Role role) {
    names.putIfAbsent(value.node(), new Name(name, value.negated(), role));
  }
}
