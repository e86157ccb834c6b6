package dev.kinegen.internal.listing;

import dev.kinegen.internal.listing.Expression.Cell;
import dev.kinegen.internal.listing.Signs.Reference;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.Unreduced;
import dev.kinegen.internal.program.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives a routine its form for a block of poses. A row is used again as soon as its value is dead.
 */
final class BlockLister {
  private final Unreduced source;
  private final Members members;
  private final Scope scope;
  private final Fusion fusion;
  private final Signs signs;
  private final List<Block.Pass> passes = new ArrayList<>();
  private final Map<Node, Reference> places = new HashMap<>();
  private final Set<Node> waiting;
  private final BitSet busy = new BitSet();
  private int rows;

  BlockLister(Unreduced source, Members members) {
    this.source = source;
    this.members = members;
    scope = members.locals();
    Set<Node> results =
        Stream.concat(stores().map(Step.Store::value), Stream.of(source.size()))
            .map(Value::node)
            .collect(Collectors.toSet());
    fusion = new Fusion(source.routine().nodes().toList(), results);
    signs = new Signs(fusion::isInlined, this::place);
    waiting =
        source
            .routine()
            .nodes()
            .filter(node -> !fusion.isInlined(node))
            .collect(Collectors.toCollection(HashSet::new));
  }

  Block list() {
    for (List<Node> group : fusion.groups()) {
      Node first = group.get(0);
      if (first.op() == Op.INPUT) {
        waiting.remove(first);
        passes.add(new Block.Load(first.index(), settle(first)));
        unload(group);
      } else if (Fusion.isArithmetic(first)) {
        loop(group);
      } else if (waiting.contains(first)) {
        circle(first.operands().get(0));
      }
    }
    stores()
        .filter(store -> !store.value().node().isPerCall())
        .forEach(store -> passes.add(new Block.Unload(store.index(), signs.use(store.value()))));
    Optional<Cell> size =
        source.size().isZero() ? Optional.empty() : Optional.of(row(source.size()));
    return new Block(List.copyOf(passes), rows, size);
  }

  private void circle(Value angle) {
    Cell angles = row(angle);
    List<Node> pair =
        source
            .routine()
            .nodes()
            .filter(node -> node.isSineOrCosine() && node.operands().get(0).equals(angle))
            .toList();
    retire(pair);
    Function<Op, Cell> output =
        op ->
            pair.stream()
                .filter(node -> node.op() == op)
                .findFirst()
                .map(node -> settle(node))
                .orElseGet(() -> allocate(scope.claim("unused")));
    passes.add(new Block.Circle(angles, output.apply(Op.COS), output.apply(Op.SIN)));
    unload(pair);
  }

  private void loop(List<Node> group) {
    List<Statement.Define> lines = new ArrayList<>();
    for (Node node : group) {
      Name name = name(node, /* maySwapSign= */ true);
      lines.add(
          new Statement.Define(
              name.text(), name.role(), signs.definition(new Value(node, name.negated()))));
      places.put(node, new Reference(new Expression.Variable(name.text()), name.negated()));
    }
    retire(group);
    List<Cell> outputs = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      if (fusion.escapes(group.get(i), group)) {
        outputs.add(settle(group.get(i), lines.get(i).name(), place(group.get(i)).negated()));
      }
    }
    passes.add(Kernel.loop(List.copyOf(lines), List.copyOf(outputs)));
    unload(group);
  }

  /** Copies results out while they are in the cache. */
  private void unload(List<Node> done) {
    for (Step.Store store :
        stores().filter(store -> done.contains(store.value().node())).toList()) {
      Cell row = row(store.value());
      passes.add(new Block.Unload(store.index(), row));
    }
  }

  /** Returns a row that holds a value, with its sign. */
  private Cell row(Value value) {
    Expression expression = signs.use(value);
    if (expression instanceof Cell cell) {
      return cell;
    }
    Cell copy = allocate(scope.numbered("t"));
    passes.add(
        Kernel.loop(
            List.of(new Statement.Define(copy.row(), Name.Role.TERM, expression)), List.of(copy)));
    return copy;
  }

  /** Marks nodes as computed, and frees every row that nothing is waiting for. */
  private void retire(List<Node> done) {
    done.forEach(waiting::remove);
    busy.clear();
    Stream.concat(
            waiting.stream().flatMap(node -> fusion.leaves(node).stream()),
            Stream.of(source.size().node()))
        .map(places::get)
        .forEach(
            place -> {
              if (place != null && place.to() instanceof Cell cell) {
                busy.set(cell.index());
              }
            });
  }

  private Cell settle(Node node) {
    return settle(node, name(node, /* maySwapSign= */ false).text(), false);
  }

  private Cell settle(Node node, String name, boolean negated) {
    Cell cell = allocate(name);
    places.put(node, new Reference(cell, negated));
    return cell;
  }

  private Cell allocate(String name) {
    int index = busy.nextClearBit(0);
    busy.set(index);
    rows = Math.max(rows, index + 1);
    return new Cell(name, index);
  }

  private Name name(Node node, boolean maySwapSign) {
    Name wish = source.routine().names().get(node);
    return wish != null && (maySwapSign || !wish.negated())
        ? new Name(scope.claim(wish.text()), wish.negated(), wish.role())
        : new Name(scope.numbered("t"), false, Name.Role.TERM);
  }

  private Reference place(Node node) {
    return node.isPerCall()
        ? Objects.requireNonNull(places.get(node))
        : new Reference(members.read(node), false);
  }

  private Stream<Step.Store> stores() {
    return source.routine().steps(Step.Store.class);
  }
}
