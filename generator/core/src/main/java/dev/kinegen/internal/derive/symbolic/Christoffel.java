package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import dev.kinegen.internal.derive.symbolic.WorkedDynamics.Coriolis;
import dev.kinegen.internal.program.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Differentiates a mass matrix, for the Christoffel symbols and the Coriolis matrix. */
final class Christoffel {
  private record Partial(Symbol of, int joint) {}

  /** The symbol {@code c[i][j][k]}, which is not zero. */
  private record Entry(int i, int j, int k, Polynomial value) {
    BigFraction lead() {
      return value.terms().get(0).coefficient();
    }

    /** Returns what it has in common with its multiples. */
    Polynomial shape() {
      return value.over(new Term(lead(), List.of()));
    }
  }

  private final List<List<Polynomial>> mass;
  private final Workspace work;
  private final Identities identities;
  private final Shorthands shorthands;
  private final Map<Partial, IExpr> partials = new HashMap<>();

  Christoffel(
      List<List<Polynomial>> mass, Workspace work, Identities identities, Shorthands shorthands) {
    this.mass = mass;
    this.work = work;
    this.identities = identities;
    this.shorthands = shorthands;
  }

  /** Of the symbols that are multiples of each other, the first gets a name. */
  Coriolis coriolis() {
    int dof = mass.size();
    List<IExpr> rates =
        IntStream.range(0, dof).mapToObj(k -> work.dummy(new Symbol.JointRate(k))).toList();
    List<List<Entry>> groups =
        List.copyOf(
            entries().stream()
                .collect(
                    Collectors.groupingBy(Entry::shape, LinkedHashMap::new, Collectors.toList()))
                .values());
    List<Polynomial> values =
        shorthands.writtenOut(
            groups.stream().map(group -> group.get(0).value()).toList(),
            mass.stream().flatMap(List::stream).toList());
    List<Definition> named = new ArrayList<>();
    List<List<IExpr>> terms =
        Stream.<List<IExpr>>generate(ArrayList::new).limit((long) dof * dof).toList();
    for (List<Entry> group : groups) {
      Entry first = group.get(0);
      String suffix =
          IntStream.of(first.i(), first.j(), first.k())
              .mapToObj(index -> Integer.toString(index + 1))
              .collect(Collectors.joining(dof < 10 ? "" : "_"));
      Definition h =
          new Definition(
              Role.ENTRY, groups.size() == 1 ? "h" : "h" + suffix, values.get(named.size()));
      named.add(h);
      for (Entry own : group) {
        IExpr value = F.Times(Workspace.number(own.lead().divide(first.lead())), work.dummy(h));
        terms.get(own.i() * dof + own.j()).add(F.Times(value, rates.get(own.k())));
        if (own.j() != own.k()) {
          terms.get(own.i() * dof + own.k()).add(F.Times(value, rates.get(own.j())));
        }
      }
    }
    return new Coriolis(named, terms.stream().map(this::sum).map(work::polynomial).toList());
  }

  /** The symbols are symmetric in j and k, so this has those with {@code j <= k}. */
  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < mass.size(); i++) {
      for (int j = 0; j < mass.size(); j++) {
        for (int k = j; k < mass.size(); k++) {
          IExpr twice =
              F.Plus(
                  derivative(mass.get(i).get(j), k),
                  derivative(mass.get(i).get(k), j),
                  F.Negate(derivative(mass.get(j).get(k), i)));
          IExpr value = identities.expand(F.Times(F.C1D2, twice));
          if (!value.isZero()) {
            entries.add(new Entry(i, j, k, work.polynomial(value)));
          }
        }
      }
    }
    return entries;
  }

  private IExpr derivative(Polynomial sum, int joint) {
    List<IExpr> terms = new ArrayList<>();
    for (Term term : sum.terms()) {
      for (Symbol factor : term.factors()) {
        IExpr inner = derivative(factor, joint);
        if (!inner.isZero()) {
          terms.add(F.Times(work.expression(term.without(List.of(factor))), inner));
        }
      }
    }
    return sum(terms);
  }

  /** The derivative of a name has a name too, so that nothing swells. */
  private IExpr derivative(Symbol symbol, int joint) {
    if (symbol.isConstant()) {
      return F.C0;
    }
    if (symbol instanceof Symbol.JointValue value) {
      return value.index() == joint ? F.C1 : F.C0;
    }
    Partial partial = new Partial(symbol, joint);
    IExpr result = partials.get(partial);
    if (result == null) {
      if (symbol instanceof Definition name) {
        result = shorthands.shortened(identities.expand(derivative(name.value(), joint)), 1);
      } else {
        Symbol.Call call = (Symbol.Call) symbol;
        IExpr outer = F.Times(call.op() == Op.SIN ? F.C1 : F.CN1, work.dummy(call.cofunction()));
        result = work.evaluate(F.Times(outer, derivative(call.arguments().get(0), joint)));
      }
      partials.put(partial, result);
    }
    return result;
  }

  private IExpr sum(List<IExpr> terms) {
    return work.evaluate(F.Plus(terms.toArray(IExpr[]::new)));
  }
}
