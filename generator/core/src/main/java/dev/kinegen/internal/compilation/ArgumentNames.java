package dev.kinegen.internal.compilation;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.listing.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/**
 * Names the constructor's parameters. They alone are not in SI units, so each name says its unit.
 */
final class ArgumentNames {
  private ArgumentNames() {}

  static List<String> of(Description description) {
    return description.free().stream()
        .map(Atom.Free::name)
        .map(
            name ->
                Optional.ofNullable(description.freeUnits().get(name))
                    .map(unit -> withUnit(name, unit))
                    .orElse(name))
        .toList();
  }

  /** Gives {@code upperArmInches} for {@code upper_arm} and for {@code upper_arm_in}. */
  private static String withUnit(String name, Unit unit) {
    List<String> words =
        new ArrayList<>(List.of(Scope.identifier(name).split("_+|(?<=[a-z])(?=[A-Z])", 0)));
    if (words.size() > 1 && Unit.named(words.get(words.size() - 1)).equals(Optional.of(unit))) {
      words.remove(words.size() - 1);
    }
    words.addAll(List.of(unit.plural().split(" ", 0)));
    return WordUtils.uncapitalize(
        words.stream().map(WordUtils::capitalize).collect(Collectors.joining()));
  }
}
