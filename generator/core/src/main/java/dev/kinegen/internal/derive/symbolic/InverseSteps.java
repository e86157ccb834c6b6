package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.inverse.PlainForm;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import dev.kinegen.internal.derive.symbolic.WorkedInverse.Line;
import dev.kinegen.internal.derive.symbolic.WorkedInverse.Stage;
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
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Evaluates an inverse's routine in symbols, and gives a line to what is named or grows long. */
final class InverseSteps {
  private static final int MOST_TERMS = 10;

  /** No line can break under a root or in a fraction. */
  private static final int MOST_TERMS_UNBROKEN = 7;

  private static final int MOST_TERMS_IN_ATAN2 = 3;
  private static final int MOST_TERMS_OF_A_CONSTANT = 4;

  private static final MathContext DOUBLE = new MathContext(17);

  private final PlainForm form;
  private final Workspace work;
  private final Identities identities;
  private final Routine routine;
  private final List<Value> joints;
  private final Map<Node, IExpr> meanings = new HashMap<>();
  private final Map<Polynomial, Symbol> lengths = new HashMap<>();
  private final Set<Integer> unsolved = new TreeSet<>();
  private final List<Stage> stages = new ArrayList<>();

  InverseSteps(PlainForm form, Workspace work) {
    this.form = form;
    this.work = work;
    identities = new Identities(work);
    routine = form.form().routine();
    joints = routine.steps(Step.Solution.class).findFirst().orElseThrow().joints();
    IntStream.range(0, joints.size()).filter(joint -> !isHeld(joint)).forEach(unsolved::add);
    // Terms are written in the order in which their symbols are first seen.
    form.arguments().forEach(work::sum);
    WorkedInverse.entriesOf(form.form().goal()).stream()
        .sorted()
        .map(Symbol.GoalEntry::new)
        .forEach(work::dummy);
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
        joint -> stages.get(0).lines().add(new Line(joint(joint), terms(joints.get(joint)))));
    return stages;
  }

  private void follow(Node node) {
    Polynomial value = terms(new Value(node, false));
    Optional<Integer> joint =
        unsolved.stream().filter(i -> joints.get(i).node() == node).findFirst();
    Name name = routine.names().get(node);
    if (joint.isPresent()) {
      unsolved.remove(joint.get());
      write(joints.get(joint.get()), unused -> joint(joint.get()));
    } else if (name != null
        && (value.terms().size() > 1 || value.symbols().anyMatch(InverseSteps::isBulky))) {
      write(new Value(node, name.negated()), own -> new Definition(Role.ENTRY, name.text(), own));
    } else {
      shorten(new Value(node, false), MOST_TERMS);
    }
  }

  private IExpr shorten(Value value, int most) {
    if (size(value) > most) {
      write(value.negateIf(terms(value).isNegative()), own -> new Definition(Role.ENTRY, "", own));
    }
    return meaning(value);
  }

  /** Writes a line for a value, which goes by its symbol from then on. */
  private void write(Value value, Function<Polynomial, Symbol> naming) {
    Symbol symbol = naming.apply(terms(value));
    stages.get(stages.size() - 1).lines().add(new Line(symbol, terms(value)));
    replace(value, symbol);
  }

  private void replace(Value value, Symbol symbol) {
    meanings.put(
        value.node(), value.negated() ? identities.negate(work.dummy(symbol)) : work.dummy(symbol));
  }

  private IExpr meaning(Value value) {
    Node node = value.node();
    if (!meanings.containsKey(node)) {
      IExpr own = identities.simplify(evaluate(node));
      meanings.put(node, own);
      // A constant has no step to be named at.
      if (!node.isPerCall()
          && (Workspace.summands(own).size() > MOST_TERMS_OF_A_CONSTANT
              || (node.op() == Op.DIVIDE
                  && work.polynomial(own).symbols().anyMatch(InverseSteps::isBulky)))) {
        write(new Value(node, false), constant -> new Definition(Role.ENTRY, "", constant));
      }
    }
    IExpr known = Objects.requireNonNull(meanings.get(node));
    return value.negated() ? identities.negate(known) : known;
  }

  private Polynomial terms(Value value) {
    return work.polynomial(meaning(value));
  }

  private int size(Value value) {
    return Workspace.summands(meaning(value)).size();
  }

  private IExpr evaluate(Node node) {
    List<Value> x = node.operands();
    return switch (node.op()) {
      case CONSTANT -> work.sum(exact(node.constant()));
      case ARGUMENT -> work.sum(form.arguments().get(node.index()));
      case INPUT -> input(node);
      case BRANCH -> work.dummy(new Symbol.Sign(node.label().text()));
      case ADD -> F.Plus(meaning(x.get(0)), meaning(x.get(1)));
      case SUBTRACT -> F.Subtract(meaning(x.get(0)), meaning(x.get(1)));
      case MULTIPLY -> product(x.get(0), x.get(1));
      case DIVIDE ->
          identities.quotient(
              shorten(x.get(0), MOST_TERMS_UNBROKEN), shorten(x.get(1), MOST_TERMS_UNBROKEN));
      case SQRT -> identities.root(shorten(x.get(0), MOST_TERMS_UNBROKEN));
      case ABS -> identities.root(product(x.get(0), x.get(0)));
      case SIN -> identities.circle(meaning(x.get(0))).sin();
      case COS -> identities.circle(meaning(x.get(0))).cos();
      case ATAN2 ->
          identities.direction(
              shorten(x.get(0), MOST_TERMS_IN_ATAN2), shorten(x.get(1), MOST_TERMS_IN_ATAN2));
      // Of a guard, only the case that is neither singular nor at a limit is shown.
      case IF_ABOVE -> meaning(x.get(2));
      case MIN, MAX, REDUCE -> meaning(x.get(0));
      case NAN ->
          throw new IllegalStateException("an inverse abandons a branch that has no answer");
    };
  }

  private IExpr product(Value left, Value right) {
    if (Stream.of(left, right)
        .allMatch(factor -> terms(factor).isConstant() && !meaning(factor).isRational())) {
      nameLength(left);
      nameLength(right);
    }
    if (size(left) * size(right) > MOST_TERMS) {
      shorten(left, 2);
      shorten(right, 2);
    }
    return identities.simplify(F.Times(meaning(left), meaning(right)));
  }

  /** A link that is a sum of the table's lengths reads better as one length than multiplied out. */
  private void nameLength(Value value) {
    Polynomial length = terms(value);
    if (length.terms().size() > 1 && length.amount().isPresent()) {
      boolean isOpposite = length.isNegative() || lengths.containsKey(terms(value.negate()));
      Value positive = value.negateIf(isOpposite);
      Symbol known = lengths.get(terms(positive));
      if (known == null) {
        write(
            positive,
            own ->
                lengths.computeIfAbsent(
                    own, unused -> new Definition(Role.ENTRY, "L" + (lengths.size() + 1), own)));
      } else {
        replace(positive, known);
      }
    }
  }

  /** Only the guards read a seed, unless its joint is held. */
  private IExpr input(Node node) {
    int index = node.index();
    if (!node.label().text().equals(form.form().goal().array().name())) {
      return isHeld(index) ? work.dummy(joint(index)) : F.C0;
    }
    return work.dummy(new Symbol.GoalEntry(WorkedInverse.entriesOf(form.form().goal()).get(index)));
  }

  private boolean isHeld(int joint) {
    return form.form().held().equals(OptionalInt.of(joint));
  }

  /** A slide's value is written as an angle's is, so the symbol need not tell them apart. */
  private static Symbol joint(int index) {
    return new Symbol.JointValue(index, true);
  }

  /** Returns a routine's constant as the fraction, or the multiple of pi, that it is. */
  static Exact exact(BigDecimal value) {
    return Exact.of(value)
        .fraction()
        .map(Exact::of)
        .or(() -> Exact.of(Reals.divide(value, Reals.PI)).fraction().map(Exact.PI::times))
        .orElseGet(() -> Exact.of(value.round(DOUBLE)));
  }

  private static boolean isBulky(Symbol symbol) {
    return symbol instanceof Symbol.Call && !symbol.isSineOrCosine();
  }
}
