package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import dev.kinegen.internal.program.Op;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The order in which textbooks write factors and terms: constants, in the order in which they were
 * first seen, then from the base outwards, with a cosine before its sine. It owes nothing to
 * Symja's own order or to any hash.
 */
final class JointOrder {
  private static final int RANKS_PER_JOINT = 256;
  private static final int LONGEST_RANK = 4;
  private static final int AFTER_JOINTS = Integer.MAX_VALUE / 2;

  /** For each symbol that moves, the first few sines, cosines and slides in what it stands for. */
  private final Map<Symbol, int[]> ranks = new HashMap<>();

  private final Map<Symbol, Integer> firstSeen = new HashMap<>();
  private final Set<Symbol> entries = new HashSet<>();

  void see(Symbol symbol) {
    firstSeen.putIfAbsent(symbol, firstSeen.size());
    if (!symbol.isConstant()) {
      ranks.putIfAbsent(symbol, new int[] {ownRank(symbol)});
    }
  }

  /** What does not belong to a joint comes after the joints, as in c1*px and sign*sqrt(t1). */
  private static int ownRank(Symbol symbol) {
    if (symbol instanceof Symbol.JointValue joint) {
      return RANKS_PER_JOINT * joint.index();
    }
    if (symbol instanceof Symbol.Call call && call.isSineOrCosine()) {
      Polynomial angle = call.arguments().get(0);
      int first =
          angle.amount().map(own -> RANKS_PER_JOINT * own.joints().firstKey()).orElse(AFTER_JOINTS);
      return first + 2 * (angle.terms().size() - 1) + (call.op() == Op.SIN ? 1 : 0);
    }
    int kind = symbol instanceof Symbol.Sign ? 1 : symbol instanceof Definition ? 2 : 3;
    int within = symbol instanceof Symbol.JointRate rate ? rate.index() : 0;
    return AFTER_JOINTS + RANKS_PER_JOINT * kind + within;
  }

  /** Ranks a definition by what it stands for, as it may be written out in its place. */
  void register(Definition definition) {
    int[] first =
        definition.value().terms().stream()
            .map(this::rank)
            .filter(rank -> rank.length > 0)
            .findFirst()
            .orElse(new int[0]);
    if (definition.role() == Role.ENTRY) {
      entries.add(definition);
      ranks.put(definition, first);
    } else if (definition.role() == Role.ANGLE) {
      // A longer sum comes later: c2, c23, c234.
      ranks.put(definition, new int[] {first[0] + 2});
    } else {
      ranks.put(definition, new int[] {first[0] + (definition.role() == Role.SINE ? 1 : 0)});
    }
  }

  List<Symbol> sortFactors(List<Symbol> factors) {
    return factors.stream()
        .sorted(
            Comparator.<Symbol, int[]>comparing(this::rank, Arrays::compare)
                .thenComparing(entries::contains)
                .thenComparingInt(this::age))
        .toList();
  }

  List<Term> sortTerms(List<Term> terms) {
    return terms.stream()
        .sorted(
            Comparator.<Term>comparingInt(term -> lead(rank(term)))
                .thenComparing(this::rank, Arrays::compare)
                .thenComparing(
                    term -> term.factors().stream().mapToInt(this::age).toArray(), Arrays::compare))
        .toList();
  }

  /** Orders by the first angle, and puts d4*c1 after s1*(...). */
  private static int lead(int[] rank) {
    return rank.length == 0 ? -1 : rank[0] / 2 * 2 + (rank.length == 1 ? 1 : 0);
  }

  private int[] rank(Term term) {
    return term.factors().stream()
        .flatMapToInt(factor -> Arrays.stream(rank(factor)))
        .limit(LONGEST_RANK)
        .toArray();
  }

  private int[] rank(Symbol symbol) {
    return ranks.getOrDefault(symbol, new int[0]);
  }

  private int age(Symbol symbol) {
    return firstSeen.getOrDefault(symbol, -1);
  }
}
