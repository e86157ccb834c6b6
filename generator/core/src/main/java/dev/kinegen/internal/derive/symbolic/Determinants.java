package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.inverse.Configuration.Part;
import dev.kinegen.internal.derive.inverse.FactoredDeterminant;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.WorkedDeterminant.Factored;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Derives a Jacobian's determinant and factors it, within a fixed amount of work. */
final class Determinants {
  /** The terms that all expansions together may have. A count, so that any machine agrees. */
  private static final int MOST_WORK = 2500;

  private static final int MOST_TERMS = 80;

  /** A longer entry shows early that the determinant will swell. */
  private static final int MOST_TERMS_IN_AN_ENTRY = 20;

  /** Ends a derivation whose expressions swell. */
  static final class TooLongException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Workspace work;
  private final Identities identities;
  private final TrialDivision division;
  private final Map<Node, IExpr> meanings = new HashMap<>();
  private long spent;

  Determinants(Workspace work) {
    this.work = work;
    identities = new Identities(work);
    division = new TrialDivision(work);
  }

  WorkedDeterminant of(FactoredDeterminant factored) {
    // Terms are written in the order in which their symbols are first seen.
    factored.arguments().forEach(work::sum);
    List<IExpr> factors = new ArrayList<>(List.of(Workspace.number(factored.coefficient())));
    Map<Part, Factored> parts = new EnumMap<>(Part.class);
    for (int i = 0; i < factored.factors().size(); i++) {
      IExpr factor = meaning(factored.factors().get(i), factored.arguments());
      factors.add(factor);
      parts.put(factored.configuration().bits().get(i).part(), product(List.of(factor)));
    }
    return new WorkedDeterminant(product(factors), parts, factored.coefficient());
  }

  WorkedDeterminant of(Chain chain, List<Integer> rows) {
    chain.motions().forEach(motion -> work.sum(motion.amount().constant()));
    MatrixAlgebra algebra =
        identities.matrices(chain.dof(), entry -> atMost(MOST_TERMS_IN_AN_ENTRY, simplify(entry)));
    return WorkedDeterminant.unnamed(
        product(List.of(determinant(new Twists(algebra).columns(chain, rows)))));
  }

  /**
   * Laplace's expansion along half of the columns. Each half has only the joints on its side of the
   * frame, so its minors simplify by themselves.
   */
  private IExpr determinant(List<List<IExpr>> columns) {
    int size = columns.size();
    if (size == 1) {
      return columns.get(0).get(0);
    }
    int half = size / 2;
    List<IExpr> terms = new ArrayList<>();
    for (int[] chosen :
        (Iterable<int[]>) () -> CombinatoricsUtils.combinationsIterator(size, half)) {
      int[] others =
          IntStream.range(0, size).filter(row -> Arrays.binarySearch(chosen, row) < 0).toArray();
      IExpr right = determinant(rows(columns.subList(half, size), others));
      if (!right.isZero()) {
        int swaps = IntStream.range(0, half).map(i -> chosen[i] - i).sum();
        IExpr left = determinant(rows(columns.subList(0, half), chosen));
        terms.add(F.Times(swaps % 2 == 0 ? F.C1 : F.CN1, left, right));
      }
    }
    return simplify(F.Plus(terms.toArray(IExpr[]::new)));
  }

  private static List<List<IExpr>> rows(List<List<IExpr>> columns, int[] rows) {
    return columns.stream()
        .map(column -> IntStream.of(rows).mapToObj(column::get).toList())
        .toList();
  }

  private IExpr meaning(Value value, List<Exact> arguments) {
    Node node = value.node();
    if (!meanings.containsKey(node)) {
      List<IExpr> x = node.operands().stream().map(own -> meaning(own, arguments)).toList();
      IExpr own =
          switch (node.op()) {
            case CONSTANT -> work.sum(InverseSteps.exact(node.constant()));
            case ARGUMENT -> work.sum(arguments.get(node.index()));
            case INPUT -> work.dummy(new Symbol.JointValue(node.index(), true));
            case ADD -> F.Plus(x.get(0), x.get(1));
            case SUBTRACT -> F.Subtract(x.get(0), x.get(1));
            case MULTIPLY -> F.Times(x.get(0), x.get(1));
            case DIVIDE -> identities.quotient(x.get(0), x.get(1));
            case SQRT -> identities.root(x.get(0));
            case ABS -> identities.root(simplify(F.Sqr(x.get(0))));
            case SIN -> identities.circle(x.get(0)).sin();
            case COS -> identities.circle(x.get(0)).cos();
            case ATAN2 -> identities.direction(x.get(0), x.get(1));
            case REDUCE -> x.get(0);
            default -> throw new IllegalStateException("a configuration has " + node.op());
          };
      meanings.put(node, simplify(own));
    }
    IExpr known = Objects.requireNonNull(meanings.get(node));
    return value.negated() ? identities.negate(known) : known;
  }

  private Factored product(List<IExpr> factors) {
    if (factors.stream().anyMatch(IExpr::isZero)) {
      return Factored.ZERO;
    }
    List<Polynomial> sums = new ArrayList<>();
    List<IExpr> rest = factors;
    // The square of a root may be a sum again.
    do {
      List<IExpr> monomials = new ArrayList<>();
      rest.forEach(factor -> split(factor, monomials, sums));
      rest = List.of(identities.expand(F.Times(monomials.toArray(IExpr[]::new))));
    } while (rest.get(0).isPlus());
    return new Factored(work.polynomial(rest.get(0)).terms().get(0), sums);
  }

  /** Takes out what all terms have in common, with the sign of the first, and factors the rest. */
  private void split(IExpr value, List<IExpr> monomials, List<Polynomial> sums) {
    if (!value.isPlus()) {
      monomials.add(value);
      return;
    }
    Polynomial whole = work.polynomial(atMost(MOST_TERMS, value));
    int sign = whole.terms().get(0).coefficient().signum();
    Term common = new Term(whole.commonNumber().abs().multiply(sign), whole.commonFactors());
    monomials.add(work.expression(common));
    Polynomial rest = work.polynomial(work.expression(whole.over(common)));
    List<Polynomial> factors = division.factors(rest);
    if (factors.size() == 1) {
      sums.add(rest);
    } else {
      factors.forEach(
          factor -> split(identities.simplify(work.expression(factor)), monomials, sums));
    }
  }

  private IExpr simplify(IExpr expression) {
    IExpr value = work.evaluate(expression);
    long terms = termsExpanded(value);
    spent += terms > 1 ? terms : 0;
    if (spent > MOST_WORK) {
      throw new TooLongException();
    }
    return identities.simplify(value);
  }

  private static IExpr atMost(int terms, IExpr sum) {
    if (Workspace.summands(sum).size() > terms) {
      throw new TooLongException();
    }
    return sum;
  }

  private static long termsExpanded(IExpr value) {
    if (value.isPower() && value.base().isPlus()) {
      return (long) Math.pow((double) termsExpanded(value.base()), value.exponent().toIntDefault());
    }
    if (!value.isPlus() && !value.isTimes()) {
      return 1;
    }
    LongStream parts =
        Workspace.operands(value, true).stream().mapToLong(Determinants::termsExpanded);
    return value.isPlus() ? parts.sum() : parts.reduce(1, (a, b) -> a * b);
  }
}
