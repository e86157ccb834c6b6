package dev.kinegen.internal.importing.tree;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node of a file's tree, with the way that leads to it. */
final class Place {
  private final Tree node;
  private final @Nullable Place parent;

  /** The node's index among its parent's entries or items. */
  private final int index;

  private Place(Tree node, @Nullable Place parent, int index) {
    this.node = node;
    this.parent = parent;
    this.index = index;
  }

  static Place root(Tree node) {
    return new Place(node, null, 0);
  }

  Tree node() {
    return node;
  }

  /** Returns the key or the index that the node stands under. */
  String key() {
    if (parent == null) {
      return "";
    }
    return parent.node instanceof Mapping map
        ? map.entries().get(index).key().text()
        : Integer.toString(index);
  }

  /** Returns this place and those around it, from the inside out. */
  Stream<Place> outwards() {
    return parent == null ? Stream.of(this) : Stream.concat(Stream.of(this), parent.outwards());
  }

  /** Returns the name that {@code --table} takes. */
  String path() {
    return parent == null ? "." : parent.parent == null ? key() : parent.path() + "." + key();
  }

  /** Returns the lists and maps directly in this one. */
  List<Place> children() {
    List<Tree> nodes = Nodes.children(node);
    return IntStream.range(0, nodes.size())
        .filter(i -> !(nodes.get(i) instanceof Scalar))
        .mapToObj(i -> new Place(nodes.get(i), this, i))
        .toList();
  }

  /** Returns the entries beside this node and beside each map around it, the nearest first. */
  List<Entry> neighbours() {
    if (parent == null) {
      return List.of();
    }
    List<Entry> neighbours = new ArrayList<>(Nodes.entries(parent.node));
    if (parent.node instanceof Mapping) {
      neighbours.remove(index);
    }
    neighbours.addAll(parent.neighbours());
    return neighbours;
  }
}
