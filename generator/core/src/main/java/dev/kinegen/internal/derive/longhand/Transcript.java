package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.derive.inverse.PlainForm;
import dev.kinegen.internal.derive.longhand.WorkedInverse.Line;
import dev.kinegen.internal.derive.longhand.WorkedInverse.Stage;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows an inverse's routine in letters, and gives a line to what is named or grows long. */
final class Transcript {
  private static final int MOST_TERMS = 10;

  /** No line can break under a root or in a fraction. */
  private static final int MOST_TERMS_UNBROKEN = 7;

  private static final int MOST_TERMS_IN_ATAN2 = 3;
  private static final int MOST_TERMS_OF_A_CONSTANT = 4;

  private static final MathContext DOUBLE = new MathContext(17);

  private final PlainForm form;
  private final Routine routine;
  private final List<Value> joints;
  private final Map<Node, Expansion> meanings = new HashMap<>();
  private final Map<Expansion, Variable> lengths = new HashMap<>();
  private final Set<Integer> unsolved = new TreeSet<>();
  private final List<Stage> stages = new ArrayList<>();

  Transcript(PlainForm form) {
    this.form = form;
    routine = form.form().routine();
    joints = routine.steps(Step.Solution.class).findFirst().orElseThrow().joints();
    IntStream.range(0, joints.size()).filter(joint -> !isHeld(joint)).forEach(unsolved::add);
  }

  List<Stage> stages() {
    stages.add(new Stage("", new ArrayList<>()));
    for (Step step : routine.steps()) {
      if (step instanceof Step.Remark remark) {
        stages.add(new Stage(remark.text(), new ArrayList<>()));
      } else if (step instanceof Step.Compute compute && compute.node().op() != Op.INPUT) {
        follow(compute.node());
      }
    }
    // These are entries of the goal as they are.
    unsolved.forEach(
        joint ->
            stages
                .get(0)
                .lines()
                .add(new Line(new Variable.JointValue(joint), meaning(joints.get(joint)))));
    return stages;
  }

  private void follow(Node node) {
    Expansion value = meaning(new Value(node, false));
    Optional<Integer> joint =
        unsolved.stream().filter(i -> joints.get(i).node() == node).findFirst();
    Name name = routine.names().get(node);
    if (joint.isPresent()) {
      unsolved.remove(joint.get());
      write(joints.get(joint.get()), unused -> new Variable.JointValue(joint.get()));
    } else if (name != null
        && (value.size() > 1 || value.letters().anyMatch(Transcript::isBulky))) {
      write(new Value(node, name.negated()), own -> new Variable.Shorthand(name.text(), own));
    } else {
      shorten(new Value(node, false), MOST_TERMS);
    }
  }

  private Expansion shorten(Value value, int most) {
    if (meaning(value).size() > most) {
      write(value.negateIf(meaning(value).isNegative()), own -> new Variable.Shorthand("", own));
    }
    return meaning(value);
  }

  /** Writes a line for a value, which goes by its letter from then on. */
  private void write(Value value, Function<Expansion, Variable> naming) {
    Variable letter = naming.apply(meaning(value));
    stages.get(stages.size() - 1).lines().add(new Line(letter, meaning(value)));
    replace(value, letter);
  }

  private void replace(Value value, Variable letter) {
    meanings.put(
        value.node(), value.negated() ? Expansion.of(letter).negate() : Expansion.of(letter));
  }

  private Expansion meaning(Value value) {
    Node node = value.node();
    if (!meanings.containsKey(node)) {
      Expansion own = Identities.contracted(evaluate(node));
      meanings.put(node, own);
      // A constant has no step to be named at.
      if (!node.isPerCall()
          && (own.size() > MOST_TERMS_OF_A_CONSTANT
              || (node.op() == Op.DIVIDE && own.letters().anyMatch(Transcript::isBulky)))) {
        write(new Value(node, false), constant -> new Variable.Shorthand("", constant));
      }
    }
    Expansion known = Objects.requireNonNull(meanings.get(node));
    return value.negated() ? known.negate() : known;
  }

  private Expansion evaluate(Node node) {
    List<Value> x = node.operands();
    return switch (node.op()) {
      case CONSTANT -> number(node.constant());
      case ARGUMENT -> Expansion.of(form.arguments().get(node.index()));
      case INPUT -> input(node);
      case BRANCH -> Expansion.of(new Variable.Choice(node.label().text()));
      case ADD -> meaning(x.get(0)).plus(meaning(x.get(1)));
      case SUBTRACT -> meaning(x.get(0)).minus(meaning(x.get(1)));
      case MULTIPLY -> product(x.get(0), x.get(1));
      case DIVIDE ->
          Identities.quotient(
              shorten(x.get(0), MOST_TERMS_UNBROKEN), shorten(x.get(1), MOST_TERMS_UNBROKEN));
      case SQRT -> Identities.root(shorten(x.get(0), MOST_TERMS_UNBROKEN));
      case ABS -> Identities.root(product(x.get(0), x.get(0)));
      case SIN -> Identities.sin(meaning(x.get(0)));
      case COS -> Identities.cos(meaning(x.get(0)));
      case ATAN2 ->
          Identities.direction(
              shorten(x.get(0), MOST_TERMS_IN_ATAN2), shorten(x.get(1), MOST_TERMS_IN_ATAN2));
      // What is left of the guards: they give the usual case first.
      case IF_ABOVE -> meaning(x.get(2));
      case MIN, MAX, REDUCE -> meaning(x.get(0));
      case NAN ->
          throw new IllegalStateException("an inverse abandons a branch that has no answer");
    };
  }

  private Expansion product(Value left, Value right) {
    if (Stream.of(left, right)
        .map(this::meaning)
        .allMatch(factor -> factor.isConstant() && factor.number().isEmpty())) {
      nameLength(left);
      nameLength(right);
    }
    if (meaning(left).size() * meaning(right).size() > MOST_TERMS) {
      shorten(left, 2);
      shorten(right, 2);
    }
    return meaning(left).times(meaning(right));
  }

  /** A link that is a sum of the table's lengths reads better as one length than multiplied out. */
  private void nameLength(Value value) {
    Expansion length = meaning(value);
    if (length.size() > 1 && length.amount().isPresent()) {
      boolean isOpposite = length.isNegative() || lengths.containsKey(length.negate());
      Value positive = value.negateIf(isOpposite);
      Variable known = lengths.get(meaning(positive));
      if (known == null) {
        write(
            positive,
            own ->
                lengths.computeIfAbsent(
                    own, unused -> new Variable.Shorthand("L" + (lengths.size() + 1), own)));
      } else {
        replace(positive, known);
      }
    }
  }

  /** Only the guards read a seed, unless its joint is held. */
  private Expansion input(Node node) {
    int index = node.index();
    if (!node.label().text().equals(form.form().goal().array().name())) {
      return isHeld(index) ? Expansion.of(new Variable.JointValue(index)) : Expansion.ZERO;
    }
    return Expansion.of(
        new Variable.GoalEntry(WorkedInverse.entriesOf(form.form().goal()).get(index)));
  }

  private boolean isHeld(int joint) {
    return form.form().held().equals(OptionalInt.of(joint));
  }

  private static Expansion number(BigDecimal value) {
    return Expansion.of(
        Exact.of(value)
            .fraction()
            .map(Exact::of)
            .or(() -> Exact.of(Reals.divide(value, Reals.PI)).fraction().map(Exact.PI::times))
            .orElseGet(() -> Exact.of(value.round(DOUBLE))));
  }

  private static boolean isBulky(Variable letter) {
    return !letter.arguments().isEmpty() && !(letter instanceof Variable.SinOrCos);
  }
}
