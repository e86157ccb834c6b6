package dev.kinegen.internal.listing;

import dev.kinegen.internal.listing.Procedure.Part;
import dev.kinegen.internal.listing.Signs.Reference;
import dev.kinegen.internal.listing.Splitting.Piece;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Gives routines their final form: splits them, chooses their variables, and places their signs.
 */
public final class Lister {
  private final Members members;
  private final Dialect dialect;

  public Lister(Members members, Dialect dialect) {
    this.members = members;
    this.dialect = dialect;
  }

  /** Lists a routine in one part, as one that branches must be. */
  public Procedure whole(Routine routine) {
    return passing(List.of(new Piece(List.of(), routine)));
  }

  /**
   * Lists a routine without branches. A long one is split into parts, which pass values as
   * arguments. If those are too many, each part recomputes its sines; if still too many, they go
   * through the thread's scratch array.
   */
  public Procedure straight(Routine routine) {
    Procedure whole = whole(routine);
    return dialect
        .sizeLimits()
        .filter(limits -> !limits.fits().test(whole.parts().get(0)))
        .map(limits -> split(routine, limits))
        .orElse(whole);
  }

  private Procedure split(Routine routine, Dialect.SizeLimits limits) {
    Set<Node> inputs = cone(routine, node -> node.op() == Op.INPUT);
    Set<Node> angles = cone(routine, node -> node.op() == Op.INPUT || node.isSineOrCosine());
    return Stream.of(inputs, angles)
        .map(repeatable -> Splitting.split(routine, limits.steps(), repeatable))
        .filter(
            pieces ->
                pieces.stream().allMatch(piece -> piece.inherited().size() <= limits.parameters()))
        .findFirst()
        .map(this::passing)
        .orElseGet(() -> spilling(Splitting.split(routine, limits.spillingSteps(), inputs)));
  }

  private Procedure passing(List<Piece> pieces) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      List<Node> next = inheritedAfter(pieces, i);
      Variables variables =
          new Variables(
              piece.routine(), members.locals(), dialect, piece.inherited(), Set.copyOf(next));
      parts.add(
          new Part(
              piece.inherited().stream().map(node -> variables.of(node).text()).toList(),
              statements(piece.routine(), variables, Map.of()),
              next.stream()
                  .<Expression>map(node -> new Expression.Variable(variables.of(node).text()))
                  .toList()));
    }
    return new Procedure(List.copyOf(parts));
  }

  private Procedure spilling(List<Piece> pieces) {
    List<Part> parts = new ArrayList<>();
    Map<Node, Reference> spilled = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Routine routine = pieces.get(i).routine();
      Set<Node> next = Set.copyOf(inheritedAfter(pieces, i));
      Variables variables = new Variables(routine, members.locals(), dialect, List.of(), next);
      List<Statement> statements = new ArrayList<>(statements(routine, variables, spilled));
      for (Node node : routine.nodes().filter(next::contains).toList()) {
        Name name = variables.of(node);
        statements.add(new Statement.Spill(spilled.size(), new Expression.Variable(name.text())));
        spilled.put(node, new Reference(new Expression.Spilled(spilled.size()), name.negated()));
      }
      parts.add(new Part(List.of(), List.copyOf(statements), List.of()));
    }
    return new Procedure(List.copyOf(parts));
  }

  private List<Statement> statements(
      Routine routine, Variables variables, Map<Node, Reference> spilled) {
    Signs signs =
        new Signs(
            variables::isInlined,
            node ->
                variables.has(node)
                    ? new Reference(
                        new Expression.Variable(variables.of(node).text()),
                        variables.of(node).negated())
                    : node.isPerCall()
                        ? Objects.requireNonNull(spilled.get(node))
                        : new Reference(members.read(node), false));
    return routine.steps().stream()
        .filter(
            step -> !(step instanceof Step.Compute compute && variables.isInlined(compute.node())))
        .map(step -> statement(step, variables, signs))
        .toList();
  }

  private static Statement statement(Step step, Variables variables, Signs signs) {
    if (step instanceof Step.Compute compute) {
      Name name = variables.of(compute.node());
      return new Statement.Define(
          name.text(), name.role(), signs.definition(new Value(compute.node(), name.negated())));
    }
    if (step instanceof Step.Store store) {
      return new Statement.Store(
          store.array(), store.index(), store.name(), signs.use(store.value()));
    }
    if (step instanceof Step.Require limit) {
      return new Statement.Require(
          signs.use(limit.value()), signs.use(limit.bound()), limit.failure());
    }
    if (step instanceof Step.Fork fork) {
      return new Statement.Fork(variables.of(fork.sign()).text(), signs.use(fork.spread()));
    }
    return step instanceof Step.Remark remark
        ? new Statement.Remark(remark.text())
        : new Statement.Solution(step.reads().stream().map(signs::use).toList());
  }

  private static List<Node> inheritedAfter(List<Piece> pieces, int index) {
    return index + 1 < pieces.size() ? pieces.get(index + 1).inherited() : List.of();
  }

  private static Set<Node> cone(Routine routine, Predicate<Node> isRoot) {
    return Set.copyOf(Schedule.cone(routine.nodes().filter(isRoot)));
  }
}
