package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Evaluator;
import dev.kinegen.internal.input.value.JointVariable;
import dev.kinegen.internal.input.value.Syntax;
import dev.kinegen.internal.input.value.ValueParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the parameters, in any order of definition, and keeps track of which are used. */
final class Parameters {
  private static final int MOST = 256;
  private static final int LONGEST_NAME = 64;

  /** Bounds the reading time, and the size of a constructor that has to compute it all. */
  private static final int MOST_NODES = 5000;

  private final Diagnostics diagnostics;
  private final Evaluator evaluator;
  private final Map<String, Position> declared = new LinkedHashMap<>();
  private final Map<String, Scalar> texts = new LinkedHashMap<>();
  private final List<Atom.Free> free = new ArrayList<>();
  private final Set<String> defined = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final ArgumentUnits units = new ArgumentUnits();
  private int nodes;

  Parameters(Evaluator evaluator, Diagnostics diagnostics) {
    this.evaluator = evaluator;
    this.diagnostics = diagnostics;
  }

  /** Reads the section, with values from the command line in place of the file's. */
  void read(Optional<Tree> section, Map<String, String> settings) {
    List<Entry> entries =
        diagnostics.attempt(() -> section.map(Parameters::entries).orElse(List.of()), List.of());
    for (Entry entry : entries) {
      diagnostics.attempt(() -> declare(entry, settings.get(entry.key().text())), false);
    }
    for (String name : settings.keySet()) {
      if (!declared.containsKey(name)) {
        diagnostics.error(
            section.map(Tree::at).orElse(Position.START),
            "there is no parameter %s to set; %s"
                .formatted(
                    Source.quote(name),
                    declared.isEmpty()
                        ? "declare it under 'parameters'"
                        : "use one of: " + String.join(", ", declared.keySet())));
      }
    }
    texts.keySet().forEach(name -> define(name, new ArrayList<>()));
  }

  /** Parses a value, and notes the parameters that it uses. */
  Syntax parse(Scalar scalar) {
    if (nodes > MOST_NODES) {
      throw tooMuch(Position.START);
    }
    Syntax syntax = ValueParser.parse(scalar, declared::containsKey);
    nodes += syntax.nodes().size();
    syntax.names().forEach(name -> used.add(name.name()));
    return syntax;
  }

  ArgumentUnits units() {
    return units;
  }

  List<String> names() {
    return List.copyOf(declared.keySet());
  }

  List<Atom.Free> free() {
    return List.copyOf(free);
  }

  void warnOfMistakes() {
    declared.forEach(
        (name, at) -> {
          if (!used.contains(name)) {
            diagnostics.warning(at, "the parameter '" + name + "' is unused; use it or remove it");
          } else if (!texts.containsKey(name)
              && JointVariable.of(new Syntax.Name(at, name)).isPresent()) {
            diagnostics.warning(
                at,
                ("'%s' is declared, so it is a constructor argument and not a joint variable;"
                        + " remove it here if it is the joint's value, or else rename it")
                    .formatted(name));
          }
        });
  }

  static List<Entry> entries(Tree section) {
    if (section.isNothing()) {
      return List.of();
    }
    List<Entry> entries = new ArrayList<>();
    for (Tree part : section instanceof Tree.Sequence list ? list.items() : List.of(section)) {
      if (part instanceof Scalar name && section instanceof Tree.Sequence) {
        entries.add(new Entry(name, Scalar.plain(name.at(), ""), false, false));
      } else {
        entries.addAll(Fields.mapping(part, "parameters: {l1: 0.425}").entries());
      }
    }
    if (entries.size() > MOST) {
      throw new Problem(
          entries.get(MOST).key().at(),
          "there are more than " + MOST + " parameters; write some as plain numbers");
    }
    return entries;
  }

  private boolean declare(Entry entry, @Nullable String setting) {
    String name = entry.key().text();
    Position at = entry.key().at();
    if (!ValueParser.isName(name) || name.length() > LONGEST_NAME) {
      throw new Problem(
          at,
          entry.value().isNothing() && name.matches("\\d.*")
              ? "this looks like a decimal comma; write a point"
              : Source.quote(name)
                  + " cannot name a parameter; use up to 64 letters, digits and _, a letter first");
    }
    if (name.equalsIgnoreCase("pi") || name.equalsIgnoreCase("π")) {
      throw new Problem(at, "pi is built in, and exact; remove this parameter");
    }
    if (declared.putIfAbsent(name, at) != null) {
      throw new Problem(at, "the parameter '" + name + "' is given twice; keep one");
    }
    if (setting != null) {
      texts.put(name, Scalar.plain(at, setting));
    } else if (entry.value().isNothing()) {
      evaluator.declareFree(name, free.size());
      free.add(new Atom.Free(name, free.size()));
    } else if (entry.value() instanceof Scalar value) {
      texts.put(name, value);
    } else {
      Problem fault = new Problem(entry.value().at(), "a parameter is one value; write a number");
      evaluator.declareBroken(name, fault);
      throw fault;
    }
    return true;
  }

  /** Defines what a parameter uses and then the parameter. {@code path} led here. */
  private void define(String name, List<String> path) {
    Scalar text = texts.get(name);
    if (text == null || !defined.add(name)) {
      return;
    }
    path.add(name);
    try {
      Syntax syntax = parse(text);
      for (Syntax.Name use : syntax.names()) {
        if (path.contains(use.name())) {
          throw circular(use, path);
        }
        define(use.name(), path);
      }
      evaluator.declare(name, syntax);
      units.define(name, syntax);
    } catch (Problem fault) {
      evaluator.declareBroken(name, fault);
      diagnostics.error(fault.at(), Objects.requireNonNull(fault.getMessage()));
    }
    path.remove(path.size() - 1);
  }

  private static Problem circular(Syntax.Name use, List<String> path) {
    List<String> circle = path.subList(path.indexOf(use.name()), path.size());
    return new Problem(
        use.at(),
        "the definition is circular: %s -> %s; give one of them a number"
            .formatted(String.join(" -> ", circle), use.name()));
  }

  private static Problem tooMuch(Position at) {
    return new Problem(
        at, "the values are too large: over 5,000 numbers, names and operators in all; simplify");
  }
}
