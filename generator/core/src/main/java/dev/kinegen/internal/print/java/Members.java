package dev.kinegen.internal.print.java;

import com.palantir.javapoet.FieldSpec;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.listing.Scope;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Node.Stage;
import dev.kinegen.internal.program.Op;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** The constants and the fields of a class. Each gets its name when it is first printed. */
final class Members {
  /** The names that the class's own code uses, for variables, members and types. */
  private static final List<String> RESERVED =
      List.of(
          ("q pose xyz poses j i from to seed solutions count at joints parameters arm scratch"
                  + " start end lanes sum shoulder elbow wrist forearm boom JOINTS NO_SEED VECTORS"
                  + " SPECIES LANES BLOCK SCRATCH FUSED")
              .split(" ", -1));

  private static final Pattern LIKE_A_LOCAL =
      Pattern.compile("([csqtjrxy]|theta|seed|scale)\\d[\\d_mto]*|p[xyz]|[A-Z][a-z].*");

  private final Scope scope = new Scope(RESERVED);
  private final Scope wishes = new Scope(RESERVED);
  private final List<String> arguments;
  private final Map<Node, String> names = new LinkedHashMap<>();
  private final Set<Node> fields = new TreeSet<>(Comparator.comparingInt(Node::id));

  Members(List<Atom.Free> parameters) {
    arguments = parameters.stream().map(parameter -> claim(variable(parameter.name()))).toList();
  }

  /** Returns the constructor's parameters. */
  List<String> arguments() {
    return arguments;
  }

  /** Returns a scope for a method's variables, none of which can hide a field. */
  Scope locals() {
    return wishes.inner();
  }

  /** Returns the text for a constant or a field that a method reads. */
  String read(Node node) {
    if (node.stage() == Stage.CONSTRUCTION) {
      fields.add(node);
    }
    return name(node);
  }

  /** Returns the text for a constant, a field or a variable of the constructor. */
  String name(Node node) {
    if (node.op() == Op.ARGUMENT) {
      return arguments.get(node.index());
    }
    if (node.op() == Op.CONSTANT && node.label().isEmpty()) {
      return JavaText.number(node.constant().doubleValue());
    }
    return names.computeIfAbsent(node, this::invent);
  }

  /** Returns the values that the constructor must keep for the methods printed so far. */
  Set<Node> fields() {
    return Collections.unmodifiableSet(fields);
  }

  List<FieldSpec> constantDeclarations() {
    return names.keySet().stream()
        .filter(node -> node.op() == Op.CONSTANT)
        .sorted(Comparator.comparing(Members::rank).thenComparing(this::sortKey))
        .map(
            node ->
                FieldSpec.builder(
                        double.class, name(node), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer("$L", JavaText.number(node.constant().doubleValue()))
                    .build())
        .toList();
  }

  List<FieldSpec> fieldDeclarations() {
    return fields.stream()
        .map(
            node ->
                FieldSpec.builder(double.class, name(node), Modifier.PRIVATE, Modifier.FINAL)
                    .build())
        .toList();
  }

  /** The table's own values come first, and the anonymous products last. */
  private static int rank(Node constant) {
    String label = constant.label();
    return label.equals(Node.ANONYMOUS) ? 2 : label.contains("_") ? 1 : 0;
  }

  private String sortKey(Node node) {
    return Pattern.compile("\\d+")
        .matcher(name(node))
        .replaceAll(n -> n.group().length() + n.group());
  }

  private String invent(Node node) {
    boolean isAnonymous = node.label().equals(Node.ANONYMOUS);
    if (node.op() == Op.CONSTANT) {
      String words = Scope.identifier(node.label()).replaceAll("([a-z])([A-Z])", "$1_$2");
      return isAnonymous ? scope.numbered("K") : scope.claim(words.toUpperCase(Locale.ROOT));
    }
    // No method's variable is called k1 or has an underscore before a word.
    boolean isPlain = !isAnonymous && node.label().matches("\\w+_[a-z]{3,}_\\w+|[a-z]{3,4}_\\w+");
    return isPlain ? scope.claim(variable(node.label())) : scope.numbered("k");
  }

  private String claim(String wish) {
    return wishes.claim(scope.claim(wish));
  }

  private static String variable(String label) {
    String name = Scope.identifier(label);
    return LIKE_A_LOCAL.matcher(name).matches()
            || SourceVersion.isKeyword(name, SourceVersion.RELEASE_17)
        ? name + "Value"
        : name;
  }
}
