package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.MassKeys;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.script.syntax.Language;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.Formula;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.value.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The dynamics of a script's links. The Toolbox has each centre {@code r} in its link's own frame,
 * and each inertia {@code I} about that centre, as a description does.
 *
 * @param rows the entries for each link's row
 * @param symbols the symbols that those use
 */
record LinkMasses(List<List<Entry>> rows, List<Entry> gravity, Set<String> symbols) {
  /** Where {@link Body#ENTRIES} are in an {@code I} of each length. Six have yz before xz. */
  private static final Map<Integer, List<Integer>> ORDERS =
      Map.of(3, List.of(0, 1, 2), 6, List.of(0, 1, 2, 3, 5, 4), 9, List.of(0, 4, 8, 1, 2, 5));

  private static final double FURTHEST_CENTRE = 20;

  private static LinkMasses none(List<MutableObject> links) {
    return new LinkMasses(Collections.nCopies(links.size(), List.of()), List.of(), Set.of());
  }

  /** Returns all of the arm's masses, or none and a note that says why. */
  static LinkMasses of(
      MutableObject arm,
      List<MutableObject> links,
      Language language,
      Hints hints,
      Diagnostics diagnostics) {
    if (!hints.wantsMasses()
        || links.stream().noneMatch(link -> has(link, "m") || has(link, "I"))) {
      return none(links);
    }
    try {
      refuse(arm.at(), MassKeys.faultOfLength(links.size()));
      refuse(
          arm.at(),
          hints
              .length()
              .filter(unit -> unit != Unit.M)
              .map(unit -> "their units are only known in a script of metres"));
      return read(arm, links, language, diagnostics);
    } catch (Problem problem) {
      MassKeys.leaveOut(problem.at(), String.valueOf(problem.getMessage()), diagnostics);
      return none(links);
    }
  }

  private static LinkMasses read(
      MutableObject arm, List<MutableObject> links, Language language, Diagnostics diagnostics) {
    Set<String> symbols = new LinkedHashSet<>();
    List<MassKeys> bodies = links.stream().map(link -> body(link, symbols)).toList();
    List<List<Entry>> rotors = links.stream().map(link -> rotor(link, symbols)).toList();
    List<Entry> gravity = gravity(arm, language);
    List<List<Entry>> rows =
        IntStream.range(0, links.size())
            .mapToObj(
                i ->
                    Stream.concat(
                            bodies.get(i).entries(Unit.KG_M2, diagnostics).stream(),
                            rotors.get(i).stream())
                        .toList())
            .toList();
    diagnostics.note(arm.at(), "the links' masses are read in kilograms; friction is left out");
    for (String field : List.of("m", "I")) {
      links.stream()
          .filter(link -> link.get(field).isEmpty())
          .findFirst()
          .ifPresent(
              link ->
                  diagnostics.note(
                      link.at(),
                      "where a link has no %s, as here, that is 0, as in the Toolbox"
                          .formatted(field)));
    }
    return new LinkMasses(rows, gravity, symbols);
  }

  private static MassKeys body(MutableObject link, Set<String> symbols) {
    List<String> given = values(link, "I", symbols, 3, 6, 9);
    if (given.size() == 9
        && !IntStream.range(0, 9)
            .allMatch(at -> given.get(at).equals(given.get(at % 3 * 3 + at / 3)))) {
      throw new Problem(link.at(), "this link's I is not symmetric");
    }
    List<String> inertia =
        Stream.concat(
                Objects.requireNonNull(ORDERS.get(given.size())).stream().map(given::get),
                Stream.generate(() -> "0"))
            .limit(6)
            .toList();
    MassKeys body =
        new MassKeys(
            link.at(),
            values(link, "m", symbols, 1).get(0),
            values(link, "r", symbols, 3),
            inertia);
    refuse(link.at(), body.fault());
    if (has(link, "m") && link.get("r").isEmpty()) {
      throw new Problem(link.at(), "this link has a mass but no centre; give it an r");
    }
    if (flat(link.get("r").orElse(Numeric.ZERO)).stream()
        .anyMatch(
            r -> r instanceof Numeric number && Math.abs(number.toDouble()) >= FURTHEST_CENTRE)) {
      throw new Problem(link.at(), "this link's r is too large to be in metres");
    }
    return body;
  }

  private static List<Entry> rotor(MutableObject link, Set<String> symbols) {
    if (!has(link, "Jm")) {
      return List.of();
    }
    if (link.get("G").isEmpty()) {
      throw new Problem(link.at(), "this link has a Jm but no gear ratio; give it a G");
    }
    String motor = values(link, "Jm", symbols, 1).get(0);
    String gear = values(link, "G", symbols, 1).get(0);
    refuse(
        link.at(),
        Optional.of("this link's Jm is negative").filter(unused -> motor.startsWith("-")));
    String factor = gear.matches("-?[\\w.]+") ? gear.replace("-", "") : "(" + gear + ")";
    return List.of(
        Nodes.word(
            link.at(),
            "rotor_inertia",
            factor.equals("1")
                ? motor
                : String.join(
                    "*", motor.matches("[\\w.]+") ? motor : "(" + motor + ")", factor, factor)));
  }

  /** In MATLAB the Toolbox's gravity points up, and in Python down. */
  private static List<Entry> gravity(MutableObject arm, Language language) {
    if (arm.get("gravity").filter(given -> !ArmWriter.isEmpty(given)).isEmpty()) {
      return List.of();
    }
    Set<String> symbols = new HashSet<>();
    List<String> given = values(arm, "gravity", symbols, 3);
    if (!symbols.isEmpty() || given.stream().anyMatch(g -> Math.abs(Double.parseDouble(g)) > 30)) {
      throw new Problem(arm.at(), "the arm's gravity is not three numbers in m/s^2");
    }
    if (language == Language.PYTHON && Double.parseDouble(given.get(2)) > 0) {
      throw new Problem(
          arm.at(),
          "the arm's gravity points up, and releases of the Toolbox differ on its sign; write it as"
              + " pointing down, or turn the base");
    }
    return List.of(
        Nodes.list(
            arm.at(),
            "gravity",
            given.stream()
                .map(
                    g ->
                        language == Language.PYTHON ? g : Decimals.text(new BigDecimal(g).negate()))
                .toList()));
  }

  /** Returns a field's values, or {@code counts[0]} zeros if it is missing. */
  private static List<String> values(
      MutableObject object, String field, Set<String> symbols, int... counts) {
    Datum given = object.get(field).orElse(new Datum.None());
    if (ArmWriter.isEmpty(given)) {
      return Collections.nCopies(counts[0], "0");
    }
    List<String> texts = new ArrayList<>();
    for (Datum value : flat(given)) {
      if (value instanceof Formula formula) {
        symbols.addAll(formula.symbols());
        texts.add(formula.text());
      } else if (value instanceof Numeric number) {
        texts.add(number.lengthText());
      } else {
        throw new Problem(object.at(), field + " " + ArmWriter.why(value, "is not a number"));
      }
    }
    if (IntStream.of(counts).noneMatch(count -> count == texts.size())) {
      throw new Problem(object.at(), "%s cannot have %s values".formatted(field, texts.size()));
    }
    return texts;
  }

  /** Flattens one level only, since a list may contain itself. */
  private static List<Datum> flat(Datum value) {
    Function<Datum, Stream<Datum>> open = item -> Memory.items(item).orElse(List.of(item)).stream();
    return open.apply(value).flatMap(open).toList();
  }

  private static boolean has(MutableObject link, String field) {
    return link.get(field)
        .filter(
            given ->
                !ArmWriter.isEmpty(given) && !flat(given).stream().allMatch(Numeric.ZERO::equals))
        .isPresent();
  }

  private static void refuse(Position at, Optional<String> reason) {
    if (reason.isPresent()) {
      throw new Problem(at, reason.get());
    }
  }
}
