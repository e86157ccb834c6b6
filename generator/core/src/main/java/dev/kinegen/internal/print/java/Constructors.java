package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Construction.Limits;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.Joint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The constants, the fields, the list of joints, and the constructor that fills them. */
final class Constructors {
  /** A Java constructor takes 254 slots of arguments, and a double fills two. */
  private static final int MOST_ARGUMENTS = 127;

  private static final TypeName JOINT_LIST = ParameterizedTypeName.get(List.class, Joint.class);

  private final Description description;
  private final Construction construction;

  Constructors(Description description, Construction construction) {
    this.description = description;
    this.construction = construction;
  }

  /**
   * JavaPoet puts a blank line after each field, so the others follow in the first one's
   * initializer.
   */
  List<FieldSpec> constants() {
    List<String> names = List.copyOf(construction.constants().keySet());
    if (names.isEmpty()) {
      return List.of();
    }
    CodeBlock.Builder values = CodeBlock.builder();
    construction
        .constants()
        .forEach(
            (name, value) -> {
              if (!values.isEmpty()) {
                values.add(";\nprivate static final double $L = ", name);
              }
              values.add("$L", JavaText.number(value));
            });
    return List.of(
        FieldSpec.builder(
                double.class, names.get(0), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(values.build())
            .build());
  }

  List<FieldSpec> fields() {
    return construction.fields().stream()
        .map(
            name -> FieldSpec.builder(double.class, name, Modifier.PRIVATE, Modifier.FINAL).build())
        .toList();
  }

  FieldSpec joints() {
    return construction.hasFixedLimits()
        ? FieldSpec.builder(JOINT_LIST, "JOINTS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(jointList())
            .build()
        : FieldSpec.builder(JOINT_LIST, "joints", Modifier.PRIVATE, Modifier.FINAL).build();
  }

  MethodSpec constructor() {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    List<String> arguments = construction.arguments();
    if (arguments.isEmpty()) {
      return constructor.addJavadoc("Creates the arm.\n").build();
    }
    declare(constructor, arguments);
    Set<String> fields = Set.copyOf(construction.fields());
    arguments.stream()
        .filter(fields::contains)
        .forEach(name -> constructor.addStatement("this.$1L = $1L", name));
    for (Construction.Assigned step : construction.assignments()) {
      CodeBlock value = Expressions.PLAIN.of(step.value());
      // Only the inverse and forwardDynamics may fail for a degenerate arm; they then give no
      // answer.
      if (step.mustBeFinite()) {
        value = CodeBlock.of("$T.finite($S,$W$L)", Checks.class, "a value of the table", value);
      }
      constructor.addStatement(
          "$L$L = $L", fields.contains(step.name()) ? "this." : "double ", step.name(), value);
    }
    if (!construction.hasFixedLimits()) {
      constructor.addCode("this.joints = $L;\n", jointList());
    }
    return constructor.build();
  }

  private void declare(MethodSpec.Builder constructor, List<String> arguments) {
    Units units = description.units();
    List<String> written = description.free().stream().map(Atom.Free::name).toList();
    constructor.addJavadoc(
        """
        Creates the arm from the numbers that one would write in its description, which has lengths
        in $L and angles in $L.
        """,
        units.length().plural(),
        units.angle().plural());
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
            "@param $L the parameter $L$L\n",
            name,
            JavaText.javadoc(written.get(i)),
            Optional.ofNullable(description.freeUnits().get(written.get(i)))
                .map(unit -> ", in " + unit.plural())
                .orElse(""));
      }
      constructor.addStatement(
          "$T.finite($L, $L)", Checks.class, JavaText.literal(written.get(i)), name);
    }
    constructor.addJavadoc(
        "@throws IllegalArgumentException if a value of the table is not finite\n");
  }

  private CodeBlock jointList() {
    List<CodeBlock> joints = new ArrayList<>();
    for (int i = 0; i < construction.limits().size(); i++) {
      Limits<Expression> limits = construction.limits().get(i);
      CodeBlock range =
          limits.lower().isEmpty() && limits.upper().isEmpty()
              ? CodeBlock.of("")
              : CodeBlock.of(
                  ", $L, $L", limit(limits.lower(), "NEGATIVE"), limit(limits.upper(), "POSITIVE"));
      joints.add(
          CodeBlock.of(
              "$5Lnew $1T($2L, $1T.Type.$3L$4L)",
              Joint.class,
              JavaText.literal(description.jointName(i)),
              description.joints().get(i).type().name(),
              range,
              asWritten(description.joints().get(i), limits)));
    }
    return CodeBlock.of(
        "$T.unmodifiableList($T.asList(\n$>$>$L$<$<))",
        Collections.class,
        Arrays.class,
        CodeBlock.join(joints, ",\n"));
  }

  /** Returns a comment line with a joint's limits in the file's unit; degrees stand for radians. */
  private String asWritten(Row joint, Limits<Expression> limits) {
    Unit angle = description.units().angle() == Unit.RAD ? Unit.DEG : description.units().angle();
    Unit unit = joint.type() == RowType.REVOLUTE ? angle : description.units().length();
    if (unit == Unit.M
        || limits.ends().findAny().isEmpty()
        || !limits.ends().allMatch(Expression.Literal.class::isInstance)) {
      return "";
    }
    Limits<String> ends =
        limits.map(
            end ->
                new BigDecimal(
                        ((Expression.Literal) end).value() / unit.size().toDouble(),
                        new MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString());
    String from =
        ends.lower()
            .map(end -> (ends.upper().isPresent() ? "" : "from ") + end + " ")
            .orElse("up ");
    return "// "
        + from
        + ends.upper().map(end -> "to " + end + " ").orElse("")
        + unit.plural()
        + "\n";
  }

  private static CodeBlock limit(Optional<Expression> limit, String infinity) {
    return limit
        .map(Expressions.PLAIN::of)
        .orElse(CodeBlock.of("$T.$L_INFINITY", Double.class, infinity));
  }
}
