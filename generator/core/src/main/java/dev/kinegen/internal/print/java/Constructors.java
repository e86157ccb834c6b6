package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compilation.Limits;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Node.Stage;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Routine.Name;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Value;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.Joint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The constructor, which computes what depends on parameters alone, and the list of joints. */
final class Constructors {
  /** A Java constructor takes 254 slots of arguments, and a double fills two. */
  private static final int MOST_ARGUMENTS = 127;

  private static final TypeName JOINT_LIST = ParameterizedTypeName.get(List.class, Joint.class);

  private final Compilation arm;
  private final Members members;
  private final List<Node> computed;
  private final Set<Node> inlined = new HashSet<>();
  private final ScalarExpressions expressions;

  /** To be made after every method is printed, when the fields are known. */
  Constructors(Compilation arm, Members members) {
    this.arm = arm;
    this.members = members;
    List<Node> limits = limits(arm).map(Value::node).toList();
    computed =
        Schedule.cone(Stream.concat(members.fields().stream(), limits.stream())).stream()
            .filter(node -> node.stage() == Stage.CONSTRUCTION && node.op() != Op.ARGUMENT)
            .toList();
    Map<Node, Long> uses =
        Stream.concat(computed.stream().flatMap(node -> node.inputs().stream()), limits.stream())
            .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
    for (Node node : computed) {
      boolean isSmall =
          node.inputs().stream()
              .flatMap(n -> n.inputs().stream().filter(m -> inlined.contains(n)))
              .noneMatch(inlined::contains);
      if (uses.getOrDefault(node, 0L) == 1 && !members.fields().contains(node) && isSmall) {
        inlined.add(node);
      }
    }
    expressions =
        new ScalarExpressions(inlined::contains, node -> new Name(members.name(node), false), "");
  }

  static boolean hasFixedJoints(Compilation arm) {
    return limits(arm).allMatch(Value::isConstant);
  }

  FieldSpec joints() {
    return hasFixedJoints(arm)
        ? FieldSpec.builder(JOINT_LIST, "JOINTS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(jointList())
            .build()
        : FieldSpec.builder(JOINT_LIST, "joints", Modifier.PRIVATE, Modifier.FINAL).build();
  }

  MethodSpec constructor() {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    List<String> arguments = members.arguments();
    if (arguments.isEmpty()) {
      return constructor.addJavadoc("Creates the arm.\n").build();
    }
    declare(constructor, arguments);
    Set<Node> forward =
        Set.copyOf(Schedule.cone(arm.routines().values().stream().flatMap(Routine::reads)));
    members.fields().stream()
        .filter(node -> node.op() == Op.ARGUMENT)
        .forEach(node -> constructor.addStatement("this.$1L = $1L", members.name(node)));
    for (Node node : computed.stream().filter(node -> !inlined.contains(node)).toList()) {
      CodeBlock value = expressions.definition(new Value(node, false));
      boolean isField = members.fields().contains(node);
      // Only the inverse may fail for a degenerate arm; it then finds no solutions.
      if (isField && forward.contains(node)) {
        value = CodeBlock.of("$T.finite($S,$W$L)", Checks.class, "a value of the table", value);
      }
      constructor.addStatement(
          "$L$L = $L", isField ? "this." : "double ", members.name(node), value);
    }
    if (!hasFixedJoints(arm)) {
      constructor.addCode("this.joints = $L;\n", jointList());
    }
    return constructor.build();
  }

  private void declare(MethodSpec.Builder constructor, List<String> arguments) {
    Units units = arm.description().units();
    List<String> written = arm.description().free().stream().map(Atom.Free::name).toList();
    constructor.addJavadoc(
        """
        Creates the arm from the numbers that one would write in its description, where lengths
        are in $L and angles in $L.

        """,
        units.length().symbol(),
        units.angle().symbol());
    boolean isList = arguments.size() > MOST_ARGUMENTS;
    if (isList) {
      constructor
          .addJavadoc("@param parameters in the order of the description\n")
          .addParameter(double[].class, "parameters")
          .varargs()
          .addStatement(
              "$T.length($S, parameters, $L)", Checks.class, "parameters", arguments.size());
    }
    for (int i = 0; i < arguments.size(); i++) {
      String name = arguments.get(i);
      if (isList) {
        constructor.addStatement("double $L = parameters[$L]", name, i);
      } else {
        constructor.addParameter(double.class, name);
        constructor.addJavadoc(
            "@param $L the parameter $L\n", name, JavaText.javadoc(written.get(i)));
      }
      constructor.addStatement(
          "$T.finite($L, $L)", Checks.class, JavaText.literal(written.get(i)), name);
    }
    constructor.addJavadoc(
        "@throws IllegalArgumentException if a value of the table is not finite\n");
  }

  private CodeBlock jointList() {
    List<CodeBlock> joints = new ArrayList<>();
    for (int i = 0; i < arm.limits().size(); i++) {
      Limits limits = arm.limits().get(i);
      CodeBlock range =
          limits.lower().isEmpty() && limits.upper().isEmpty()
              ? CodeBlock.of("")
              : CodeBlock.of(
                  ", $L, $L", limit(limits.lower(), "NEGATIVE"), limit(limits.upper(), "POSITIVE"));
      joints.add(
          CodeBlock.of(
              "new $1T($2L, $1T.Type.$3L$4L)",
              Joint.class,
              JavaText.literal(arm.description().jointName(i)),
              arm.description().joints().get(i).type().name(),
              range));
    }
    return CodeBlock.of(
        "$T.unmodifiableList($T.asList(\n$>$>$L$<$<))",
        Collections.class,
        Arrays.class,
        CodeBlock.join(joints, ",\n"));
  }

  private CodeBlock limit(Optional<Value> limit, String infinity) {
    if (limit.isEmpty()) {
      return CodeBlock.of("$T.$L_INFINITY", Double.class, infinity);
    }
    Value value = limit.get();
    return value.isConstant()
        ? CodeBlock.of("$L", JavaText.number(value.constant().doubleValue()))
        : expressions.use(value);
  }

  private static Stream<Value> limits(Compilation arm) {
    return arm.limits().stream()
        .flatMap(l -> Stream.concat(l.lower().stream(), l.upper().stream()));
  }
}
