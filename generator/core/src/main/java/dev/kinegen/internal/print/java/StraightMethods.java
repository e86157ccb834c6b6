package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.listing.Procedure;
import dev.kinegen.runtime.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.apache.commons.text.WordUtils;

/** Prints the methods that have no branches, each with the further parts of a long one. */
final class StraightMethods {
  private static final int JAVADOC_WIDTH = 95;

  private StraightMethods() {}

  static List<MethodSpec> of(Listed<Method> listed, Interfaces interfaces) {
    Method method = listed.what();
    List<ParameterSpec> arrays =
        method.arrays().stream().map(array -> parameter(double[].class, array.name())).toList();
    MethodSpec.Builder head =
        interfaces
            .method(method.name())
            .addJavadoc(
                "$L\n\n<p>$L.\n",
                WordUtils.wrap(method.summary(), JAVADOC_WIDTH, "\n", false),
                listed.cost().inWords())
            .addParameters(arrays);
    method
        .inputs()
        .forEach(
            array ->
                head.addStatement(
                    "$1T.length($2S, $2L, $3L)", Checks.class, array.name(), array.length()));
    method
        .outputs()
        .forEach(
            array ->
                head.addStatement(
                    "$1T.room($2S, $2L, $3L)", Checks.class, array.name(), array.length()));
    return parts(head, method.name(), arrays, listed.body(), Expressions.PLAIN);
  }

  static ParameterSpec parameter(Class<?> type, String name) {
    return ParameterSpec.builder(type, name).build();
  }

  /**
   * Prints a procedure's first part into {@code head}, and the others after it.
   *
   * @param shared the parameters that every part has
   */
  static List<MethodSpec> parts(
      MethodSpec.Builder head,
      String name,
      List<ParameterSpec> shared,
      Procedure body,
      Expressions expressions) {
    List<MethodSpec> methods = new ArrayList<>();
    for (Procedure.Part part : body.parts()) {
      int number = methods.size() + 1;
      MethodSpec.Builder method =
          number == 1
              ? head
              : MethodSpec.methodBuilder(name + "Part" + number)
                  .addModifiers(Modifier.PRIVATE)
                  .addParameters(shared);
      part.parameters().forEach(variable -> method.addParameter(double.class, variable));
      if (part.usesScratch()) {
        method.addStatement("double[] scratch = SPILLS.get()");
      }
      method.addCode(
          Statements.print(part.statements(), expressions, !method.build().code().isEmpty()));
      if (number < body.parts().size()) {
        Stream<CodeBlock> arguments =
            Stream.concat(
                shared.stream().map(p -> CodeBlock.of("$N", p)),
                part.nextArguments().stream().map(expressions::of));
        method
            .addCode("\n// The JIT does not compile a method much longer than this one.\n")
            .addStatement(
                "$LPart$L($L)", name, number + 1, CodeBlock.join(arguments.toList(), ",$W"));
      }
      methods.add(method.build());
    }
    return methods;
  }
}
