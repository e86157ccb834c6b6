package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.AngleNames;
import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.listing.Scope;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.ExactFormulas;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/** The names and the definitions that a sheet of equations has so far. Each is made once. */
final class SymbolTable {
  private static final List<String> PYTHON =
      List.of(
          ("False None True and as assert async await break class continue def del elif else except"
                  + " finally for from global if import in is lambda nonlocal not or pass raise"
                  + " return try while with yield sin cos sqrt atan atan2 pi")
              .split(" ", -1));

  /** The sheet's own names, which a parameter must not take. */
  private static final Pattern OURS =
      Pattern.compile(
          "[cs](theta|phi|psi|chi|eta|xi)?\\d[\\d_mto]*|(q|A|tau)\\d+|A_(base|tool)|r[123]{2}|p[xyz]|j[1-6]_?\\d+|M\\d+_?\\d+");

  /** A longer sum of joints gets a name, and builds on the one before. */
  private static final int MOST_JOINTS_IN_A_SUM = 5;

  /** The names of an angle's cosine and sine, and how it is written in them. */
  private record Circle(Formula angle, Formula.Name cos, Formula.Name sin) {}

  private final Scope scope = new Scope(PYTHON);
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Set<String> given = new HashSet<>();
  private final ExactFormulas constants = new ExactFormulas(this::nameConstant);
  private final Set<Formula.Name> moving = new HashSet<>();
  private final Map<Formula, Formula.Name> known = new HashMap<>();
  private final Map<Amount, Circle> circles = new LinkedHashMap<>();

  /** What has been defined and not yet taken, the angles by the last joint in them. */
  private final SortedMap<Integer, List<Assignment>> angles = new TreeMap<>();

  private final List<Assignment> terms = new ArrayList<>();
  private final int dof;

  SymbolTable(List<String> declared, int dof, Request request) {
    this.dof = dof;
    for (String name : declared) {
      // Users' scripts run the text, and give it its parameters by their ASCII names.
      String plain =
          request.format() == Format.TEXT ? Scope.identifier(name) : Spelling.symbol(name);
      boolean isTaken =
          OURS.matcher(plain).matches()
              || PYTHON.contains(plain)
              || (request.has(Flag.SINGULARITIES) && plain.equals("det"))
              || (request.has(Flag.CORIOLIS) && plain.matches("qd\\d+|C\\d+_?\\d+"));
      parameters.put(name, scope.claim(isTaken ? plain + "_param" : plain));
    }
  }

  ExactFormulas constants() {
    return constants;
  }

  /** Returns the parameters that go by another name here, each with that name. */
  Map<String, Formula.Name> renamed() {
    Map<String, Formula.Name> renamed = new LinkedHashMap<>();
    parameters.forEach(
        (declared, own) -> {
          if (!declared.equals(own) && given.contains(declared)) {
            renamed.put(declared, new Formula.Name(own));
          }
        });
    return renamed;
  }

  /** Returns a reserved name, and records that its value depends on the joints. */
  Formula.Name variable(String name) {
    moving.add(new Formula.Name(name));
    return new Formula.Name(name);
  }

  /** Returns the name of a joint's value, by its index from 0. */
  Formula.Name joint(int index) {
    return variable("q" + (index + 1));
  }

  /** Returns an unused name close to the preferred one, or the next {@code t} if that is empty. */
  Formula.Name fresh(String preferredName) {
    return variable(preferredName.isEmpty() ? scope.numbered("t") : scope.claim(preferredName));
  }

  boolean isConstant(Formula formula) {
    return formula.names().noneMatch(moving::contains);
  }

  /** Returns the name of the sine or the cosine of an angle that moves. */
  Formula.Name sinOrCos(boolean isSine, Amount angle) {
    Circle circle = circles.get(angle);
    if (circle == null) {
      circle = define(angle);
      circles.put(angle, circle);
    }
    return isSine ? circle.sin() : circle.cos();
  }

  /** Names an intermediate term. */
  Formula.Name term(Formula value) {
    return known.computeIfAbsent(
        value,
        unused -> {
          Formula.Name name = fresh("");
          terms.add(new Assignment(name, value));
          return name;
        });
  }

  /** Returns the angles, sines and cosines that are new since the last time, in joint order. */
  List<Assignment> takeAngles() {
    List<Assignment> taken = angles.values().stream().flatMap(List::stream).toList();
    angles.clear();
    return taken;
  }

  /** Returns the intermediate terms that are new since the last time. */
  List<Assignment> takeTerms() {
    List<Assignment> taken = List.copyOf(terms);
    terms.clear();
    return taken;
  }

  private Circle define(Amount angle) {
    List<Assignment> lines =
        angles.computeIfAbsent(angle.joints().lastKey(), unused -> new ArrayList<>());
    String suffix = AngleNames.suffix(angle, dof);
    Formula written = sum(angle);
    if (!AngleNames.isPlain(angle) || angle.joints().size() > MOST_JOINTS_IN_A_SUM) {
      Formula.Name name = fresh(AngleNames.isPlain(angle) ? "q" + suffix : letterFor(suffix));
      lines.add(new Assignment(name, written));
      written = name;
      suffix = AngleNames.isPlain(angle) ? suffix : name.text();
    }
    Circle circle = new Circle(written, fresh("c" + suffix), fresh("s" + suffix));
    lines.add(new Assignment(circle.cos(), Formula.call("cos", written)));
    lines.add(new Assignment(circle.sin(), Formula.call("sin", written)));
    return circle;
  }

  private String letterFor(String suffix) {
    return AngleNames.LETTERS.stream()
        .map(letter -> letter + suffix)
        .filter(name -> !scope.has(name))
        .filter(name -> parameters.keySet().stream().map(Scope::identifier).noneMatch(name::equals))
        .findFirst()
        .orElse(AngleNames.LETTERS.get(0) + suffix);
  }

  private Formula sum(Amount angle) {
    Formula start = Formula.zero();
    Amount rest = angle;
    for (Map.Entry<Amount, Circle> earlier : circles.entrySet()) {
      SortedMap<Integer, BigFraction> joints = earlier.getKey().joints();
      if (joints.size() > MOST_JOINTS_IN_A_SUM
          && angle.joints().size() - joints.size() < rest.joints().size()
          && angle.joints().entrySet().containsAll(joints.entrySet())) {
        start = earlier.getValue().angle();
        rest = angle.minus(earlier.getKey());
      }
    }
    List<Formula> summands = new ArrayList<>(List.of(start));
    rest.joints()
        .forEach((index, factor) -> summands.add(Formula.product(factor, List.of(joint(index)))));
    summands.add(constants.of(rest.constant()));
    return Formula.sum(summands);
  }

  /** A parameter that serves as a length and as an angle has two values, and needs two names. */
  private String nameConstant(String name) {
    String own = parameters.get(name);
    return own != null && given.add(name) ? own : scope.claim(own == null ? name : own);
  }
}
