package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.listing.Scope;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.ExactFormulas;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The names and the definitions that a sheet of equations has so far. Each is made once. */
final class Notebook {
  private static final List<String> PYTHON =
      List.of(
          ("False None True and as assert async await break class continue def del elif else except"
                  + " finally for from global if import in is lambda nonlocal not or pass raise"
                  + " return try while with yield sin cos sqrt atan atan2 pi")
              .split(" ", -1));

  /** The sheet's own names, which a parameter must not take. */
  private static final Pattern OURS =
      Pattern.compile(
          "[cs](theta|phi|psi|chi|eta|xi)?\\d[\\d_mto]*|[qA]\\d+|A_(base|tool)|r[123]{2}|p[xyz]|j[1-6]_?\\d+");

  private final Scope scope = new Scope(PYTHON);
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Set<String> given = new HashSet<>();
  private final ExactFormulas constants = new ExactFormulas(this::nameConstant);
  private final Set<Formula.Name> moving = new HashSet<>();
  private final Map<Formula, Formula.Name> known = new HashMap<>();
  private final Map<Formula.Name, Integer> lastJoints = new HashMap<>();
  private final List<Assignment> angles = new ArrayList<>();
  private final List<Assignment> terms = new ArrayList<>();

  Notebook(List<String> declared) {
    for (String name : declared) {
      String plain = Scope.identifier(name);
      boolean isTaken = OURS.matcher(plain).matches() || PYTHON.contains(plain);
      parameters.put(name, scope.claim(isTaken ? plain + "_param" : plain));
    }
  }

  ExactFormulas constants() {
    return constants;
  }

  /** Returns the parameters that go by another name here, each with that name. */
  Map<String, String> renamed() {
    Map<String, String> renamed = new LinkedHashMap<>(parameters);
    renamed
        .entrySet()
        .removeIf(e -> e.getKey().equals(e.getValue()) || !given.contains(e.getKey()));
    return renamed;
  }

  /** Returns a name that is ours already, for something that the joints change. */
  Formula.Name variable(String name) {
    moving.add(new Formula.Name(name));
    return new Formula.Name(name);
  }

  /** Returns the name of a joint's value, by its index from 0. */
  Formula.Name joint(int index) {
    Formula.Name name = variable("q" + (index + 1));
    lastJoints.put(name, index);
    return name;
  }

  boolean isConstant(Formula formula) {
    return formula.names().noneMatch(moving::contains);
  }

  /** Names an angle, a sine or a cosine. */
  Formula.Name angle(String wish, Formula value) {
    return define(() -> scope.claim(wish), value, angles);
  }

  /** Names an intermediate term. */
  Formula.Name term(Formula value) {
    return define(() -> scope.numbered("t"), value, terms);
  }

  /** Returns the angles, sines and cosines in joint order. */
  List<Assignment> angles() {
    return angles.stream()
        .sorted(Comparator.comparingInt(angle -> lastJoint(angle.value())))
        .toList();
  }

  private int lastJoint(Formula formula) {
    return formula.names().mapToInt(name -> lastJoints.getOrDefault(name, 0)).max().orElse(0);
  }

  List<Assignment> terms() {
    return List.copyOf(terms);
  }

  private Formula.Name define(Supplier<String> naming, Formula value, List<Assignment> list) {
    return known.computeIfAbsent(
        value,
        unused -> {
          Formula.Name name = variable(naming.get());
          list.add(new Assignment(name, value));
          lastJoints.put(name, lastJoint(value));
          return name;
        });
  }

  /** A parameter that serves as a length and as an angle has two values, and needs two names. */
  private String nameConstant(String name) {
    String own = parameters.get(name);
    return own != null && given.add(name) ? own : scope.claim(own == null ? name : own);
  }
}
