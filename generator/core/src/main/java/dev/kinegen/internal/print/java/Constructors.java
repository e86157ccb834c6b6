package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.print.infix.Glossary;
import dev.kinegen.runtime.Checks;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The constants, the fields, and the constructor that fills them. */
final class Constructors {
  /** A Java constructor takes 254 slots of arguments, and a double fills two. */
  private static final int MOST_ARGUMENTS = 127;

  private final Description description;
  private final Construction construction;

  Constructors(Description description, Construction construction) {
    this.description = description;
    this.construction = construction;
  }

  /**
   * Returns the constants and then the joints' indices. JavaPoet puts a blank line after each field
   * and no comment beside it, so all the others follow in the first one's initializer.
   */
  FieldSpec constants() {
    List<String> numbers = List.copyOf(construction.constants().keySet());
    List<String> indices = construction.jointIndices();
    StringBuilder rest = new StringBuilder();
    construction
        .constants()
        .forEach(
            (name, value) -> {
              rest.append(rest.isEmpty() ? "" : "private static final double " + name + " = ");
              rest.append(JavaText.number(value)).append(';').append(comment(name)).append('\n');
            });
    if (!numbers.isEmpty()) {
      rest.append(
          "\n// Each joint's index in q.\npublic static final int " + indices.get(0) + " = ");
    }
    rest.append(0);
    for (int i = 1; i < indices.size(); i++) {
      rest.append(";\npublic static final int " + indices.get(i) + " = " + i);
    }
    FieldSpec.Builder first =
        numbers.isEmpty()
            ? FieldSpec.builder(int.class, indices.get(0), Modifier.PUBLIC)
                .addJavadoc("Each joint's index in q.\n")
            : FieldSpec.builder(double.class, numbers.get(0), Modifier.PRIVATE);
    return first
        .addModifiers(Modifier.STATIC, Modifier.FINAL)
        .initializer("$L", rest.toString())
        .build();
  }

  List<FieldSpec> fields() {
    return construction.fields().stream()
        .map(
            name -> FieldSpec.builder(double.class, name, Modifier.PRIVATE, Modifier.FINAL).build())
        .toList();
  }

  /** Takes the statements that end it, which may read the arguments and the fields. */
  MethodSpec constructor(CodeBlock last) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    List<String> arguments = construction.arguments();
    if (arguments.isEmpty()) {
      return constructor.addJavadoc("Creates the arm.\n").build();
    }
    declare(constructor, arguments);
    arguments.forEach(name -> checkMasses(constructor, name));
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
      constructor.addCode(
          "$[$L$L = $L;$]$L\n",
          fields.contains(step.name()) ? "this." : "double ",
          step.name(),
          value,
          comment(step.name()));
      checkMasses(constructor, step.name());
    }
    return constructor.addCode(last).build();
  }

  /** Checks the masses that are known once a variable is. */
  private void checkMasses(MethodSpec.Builder constructor, String variable) {
    for (Construction.Mass mass : construction.masses()) {
      if (mass.variable().equals(variable)) {
        List<String> sources =
            mass.arguments().stream().map(i -> description.free().get(i).name()).toList();
        String name =
            "the mass of " + mass.owner() + ", from " + String.join(" and ", sources) + ",";
        constructor.addStatement(
            "$T.mass($L,$W$L)",
            Checks.class,
            JavaText.literal(name),
            Expressions.PLAIN.of(mass.value()));
      }
    }
  }

  private String comment(String name) {
    return Glossary.explain(name, construction, description)
        .map(text -> " // " + JavaText.comment(text))
        .orElse("");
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
        "@throws IllegalArgumentException if a value of the table is not finite$L\n",
        construction.masses().isEmpty() ? "" : ", or a mass is negative");
  }
}
