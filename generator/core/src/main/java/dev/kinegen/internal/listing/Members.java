package dev.kinegen.internal.listing;

import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.listing.Construction.Assigned;
import dev.kinegen.internal.listing.Construction.Limits;
import dev.kinegen.internal.listing.Construction.Mass;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Label;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The constants and the fields of a class. Each gets its name when a listing first reads it. */
public final class Members {
  private static final int LONGEST_JOINT_NAME = 100;
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Dialect dialect;
  private final Scope scope;
  private final Scope locals;
  private final List<String> arguments;
  private final List<String> jointIndices = new ArrayList<>();
  private final Map<Node, String> names = new LinkedHashMap<>();
  private final Set<Node> fields = new TreeSet<>(Comparator.comparingInt(Node::id));
  private final Map<Value, String> masses = new LinkedHashMap<>();

  /**
   * Takes the joints' names, what the constructor's parameters should be called, and every routine
   * that will be listed. A routine's variables keep their names, and no member is hidden by one.
   */
  public Members(
      Dialect dialect,
      List<String> joints,
      List<String> parameters,
      List<Array> arrays,
      List<Routine> routines) {
    this.dialect = dialect;
    locals =
        new Scope(
            Stream.concat(dialect.reserved().stream(), arrays.stream().map(Array::name)).toList());
    // These are public, so they are named first: no other name can change them.
    for (String joint : joints) {
      String name =
          constantCase(Spelling.ascii(joint)).replaceAll("_+", "_").replaceAll("^_|_$", "");
      boolean isUsable = name.matches("[A-Z].{0," + LONGEST_JOINT_NAME + "}") && !locals.has(name);
      jointIndices.add(locals.claim(isUsable ? name : "JOINT_" + (jointIndices.size() + 1)));
    }
    scope = locals.inner();
    routines.stream()
        .flatMap(routine -> routine.names().values().stream())
        .map(Name::text)
        .map(dialect.spelling())
        .distinct()
        .sorted()
        .forEach(scope::claim);
    arguments = parameters.stream().map(name -> locals.claim(variable(name))).toList();
  }

  /** Returns a scope for a method's variables. */
  Scope locals() {
    return locals.inner();
  }

  /** Returns the expression by which a method reads a constant or a field. */
  Expression read(Node node) {
    if (node.stage() == Node.Stage.CONSTRUCTION) {
      fields.add(node);
    }
    return refer(node);
  }

  /** Has the constructor check a mass, if that depends on its arguments. */
  public void checkMass(String owner, Value mass) {
    if (!mass.isConstant()) {
      masses.putIfAbsent(mass, owner);
    }
  }

  /**
   * Lists the constructor, once every method is listed.
   *
   * @param alwaysDefined the routines that must work for any arguments that the constructor takes
   */
  public Construction finish(List<Limits<Value>> limits, List<Routine> alwaysDefined) {
    List<Node> ends = limits.stream().flatMap(Limits::values).map(Value::node).toList();
    List<Node> checked = masses.keySet().stream().map(Value::node).toList();
    List<Node> computed =
        Schedule.cone(Stream.of(fields, ends, checked).flatMap(Collection::stream)).stream()
            .filter(node -> node.stage() == Node.Stage.CONSTRUCTION && node.op() != Op.ARGUMENT)
            .toList();
    Set<Node> inlined = inlined(computed, ends);
    checked.forEach(inlined::remove);
    Set<Node> needed = Set.copyOf(Schedule.cone(alwaysDefined.stream().flatMap(Routine::reads)));
    Signs signs = new Signs(inlined::contains, node -> new Signs.Reference(refer(node), false));
    List<Assigned> assignments = new ArrayList<>();
    for (Node node : computed.stream().filter(node -> !inlined.contains(node)).toList()) {
      Expression value = signs.definition(new Value(node, false));
      boolean isNeeded = fields.contains(node) && needed.contains(node);
      assignments.add(new Assigned(name(node), value, isNeeded && !checked.contains(node)));
    }
    Function<Value, Expression> limit =
        end ->
            end.isConstant()
                ? new Expression.Literal(end.constant().doubleValue())
                : signs.use(end);
    List<Limits<Expression>> listed = limits.stream().map(joint -> joint.map(limit)).toList();
    List<String> fieldNames = fields.stream().map(this::name).toList();
    Map<String, Origin> origins = new HashMap<>();
    names.forEach(
        (node, name) -> Origin.of(node, names).ifPresent(origin -> origins.put(name, origin)));
    return new Construction(
        arguments,
        List.copyOf(jointIndices),
        constants(),
        fieldNames,
        List.copyOf(assignments),
        listed,
        masses.entrySet().stream().map(e -> mass(e.getValue(), e.getKey(), signs)).toList(),
        Map.copyOf(origins));
  }

  private Mass mass(String owner, Value value, Signs signs) {
    List<Integer> sources =
        Schedule.cone(Stream.of(value.node())).stream()
            .filter(node -> node.op() == Op.ARGUMENT)
            .map(Node::index)
            .sorted()
            .toList();
    return new Mass(owner, sources, name(value.node()), signs.use(value));
  }

  /** A value that is used once is written in place, up to two levels deep. */
  private Set<Node> inlined(List<Node> computed, List<Node> limits) {
    Map<Node, Long> uses =
        Stream.concat(computed.stream().flatMap(node -> node.inputs().stream()), limits.stream())
            .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
    Set<Node> inlined = new HashSet<>();
    for (Node node : computed) {
      boolean isSmall =
          node.inputs().stream()
              .filter(inlined::contains)
              .flatMap(input -> input.inputs().stream())
              .noneMatch(inlined::contains);
      if (uses.getOrDefault(node, 0L) == 1 && !fields.contains(node) && isSmall) {
        inlined.add(node);
      }
    }
    return inlined;
  }

  /** Sorts single words such as D4 first, then longer names, then the numbered constants. */
  private Map<String, Double> constants() {
    Map<String, Double> constants = new LinkedHashMap<>();
    names.keySet().stream()
        .filter(node -> node.op() == Op.CONSTANT)
        .sorted(
            Comparator.<Node, Boolean>comparing(node -> !node.label().isReadable())
                .thenComparing(node -> node.label().text().contains("_"))
                .thenComparing(
                    node ->
                        DIGITS.matcher(name(node)).replaceAll(n -> n.group().length() + n.group())))
        .forEach(node -> constants.put(name(node), node.constant().doubleValue()));
    return Collections.unmodifiableMap(constants);
  }

  private Expression refer(Node node) {
    if (node.op() == Op.NAN) {
      return new Expression.Literal(Double.NaN);
    }
    return node.op() == Op.CONSTANT && node.label().equals(Label.NONE)
        ? new Expression.Literal(node.constant().doubleValue())
        : new Expression.Variable(name(node));
  }

  private String name(Node node) {
    return node.op() == Op.ARGUMENT
        ? arguments.get(node.index())
        : names.computeIfAbsent(node, this::newName);
  }

  private String newName(Node node) {
    Label label = node.label();
    if (node.isSineOrCosine() && !label.isReadable() && node.inputs().get(0).alias().isPresent()) {
      return variable(
          (node.op() == Op.SIN ? "sin_" : "cos_") + node.inputs().get(0).alias().orElseThrow());
    }
    if (node.op() != Op.CONSTANT) {
      return label.isReadable()
          ? variable(label.text())
          : node.alias().map(this::variable).orElseGet(() -> scope.numbered("k"));
    }
    return label.isReadable()
        ? scope.claim(constantCase(Scope.identifier(label.text())))
        : scope.numbered("K");
  }

  private static String constantCase(String name) {
    return name.replaceAll("([a-z])([A-Z])", "$1_$2").toUpperCase(Locale.ROOT);
  }

  private String variable(String label) {
    String name = dialect.spelling().apply(Scope.identifier(label));
    boolean isTaken = scope.has(name) || dialect.isForbidden().test(name);
    return scope.claim(isTaken ? dialect.spelling().apply(name + "Value") : name);
  }
}
