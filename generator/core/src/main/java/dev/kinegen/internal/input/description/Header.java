package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The settings that govern how a file's values are read. */
public record Header(Optional<Convention> stated, Map<Dimension, Unit> declared, boolean snap) {
  /** Reads the settings among a file's top-level entries. */
  public static Header read(Mapping file, Diagnostics diagnostics) {
    return read(new Fields(file, Vocabulary.FILE, diagnostics), diagnostics);
  }

  Convention convention() {
    return stated.orElse(Convention.STANDARD);
  }

  Units units() {
    return new Units(
        declared.getOrDefault(Dimension.LENGTH, Unit.M),
        declared.getOrDefault(Dimension.ANGLE, Unit.RAD),
        declared.getOrDefault(Dimension.MASS, Unit.KG),
        declared.getOrDefault(Dimension.INERTIA, Unit.KG_M2));
  }

  static Header read(Fields file, Diagnostics diagnostics) {
    Map<Dimension, Unit> units = new EnumMap<>(Dimension.class);
    BiConsumer<Tree, Set<Dimension>> declare =
        (tree, allowed) -> diagnostics.attempt(() -> declare(tree, allowed, units), false);
    Set<Dimension> length = Set.of(Dimension.LENGTH);
    Set<Dimension> angle = Set.of(Dimension.ANGLE);
    Tree section = file.get("units").filter(tree -> !tree.isNothing()).orElse(null);
    if (section instanceof Mapping map) {
      Fields fields = new Fields(map, Vocabulary.UNITS, diagnostics);
      for (Dimension dimension : Dimension.values()) {
        fields
            .get(dimension.name().toLowerCase(Locale.ROOT))
            .ifPresent(tree -> declare.accept(tree, Set.of(dimension)));
      }
    } else if (section != null) {
      List<Tree> words = section instanceof Tree.Sequence list ? list.items() : List.of(section);
      words.forEach(tree -> declare.accept(tree, Set.of(Dimension.values())));
    }
    file.get("length_unit").ifPresent(tree -> declare.accept(tree, length));
    file.get("angle_unit").ifPresent(tree -> declare.accept(tree, angle));
    return new Header(
        file.choice("convention", Vocabulary.CONVENTION, Convention.class),
        Map.copyOf(units),
        file.flag("snap").orElse(true));
  }

  private static boolean declare(Tree tree, Set<Dimension> allowed, Map<Dimension, Unit> units) {
    String symbols =
        allowed.stream().sorted().map(Unit::symbolsOf).collect(Collectors.joining(", "));
    String word = Fields.scalar(tree, "one of: " + symbols).text();
    Unit unit =
        Unit.named(word)
            .orElseThrow(
                () ->
                    new Problem(
                        tree.at(),
                        "unknown unit %s; %s"
                            .formatted(
                                Source.quote(word),
                                Vocabulary.UNIT
                                    .nearest(word)
                                    .map(near -> "did you mean '" + near + "'?")
                                    .orElse("use one of: " + symbols))));
    if (!allowed.contains(unit.dimension())) {
      throw new Problem(
          tree.at(),
          "%s is a unit of %s, not of %s; use one of: %s"
              .formatted(
                  unit.symbol(),
                  unit.dimension().name().toLowerCase(Locale.ROOT),
                  allowed.iterator().next().name().toLowerCase(Locale.ROOT),
                  symbols));
    }
    if (units.putIfAbsent(unit.dimension(), unit) != null) {
      throw new Problem(tree.at(), "this kind of unit is given twice; keep one");
    }
    return true;
  }
}
