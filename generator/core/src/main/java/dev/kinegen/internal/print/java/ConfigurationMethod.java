package dev.kinegen.internal.print.java;

import com.palantir.javapoet.MethodSpec;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.runtime.Checks;
import java.util.List;
import org.apache.commons.text.WordUtils;

/** Prints {@code configuration}. */
final class ConfigurationMethod {
  private ConfigurationMethod() {}

  static MethodSpec of(Listed<Configuration> listed, int dof, Interfaces interfaces) {
    List<Configuration.Bit> bits = listed.what().bits();
    List<Statement> statements = listed.body().statements();
    List<Expression> values = statements.get(statements.size() - 1).expressions();
    MethodSpec.Builder method = interfaces.method("configuration");
    if (bits.isEmpty()) {
      method.addJavadoc("Returns 0, as a pose has one solution; -1 if a value is not finite.\n");
    } else {
      method.addJavadoc(
          """
          Tells a pose's solutions apart; -1 if a value is not finite. It is the sum of:

          <ul>
          """);
      bits.forEach(
          bit ->
              method.addJavadoc(
                  "  <li>$L\n", WordUtils.wrap(bit.inWords(), 88, "\n      ", false)));
      method.addJavadoc("</ul>\n");
    }
    method
        .returns(int.class)
        .addParameter(double[].class, "q")
        .addStatement("$T.length($S, q, $L)", Checks.class, "q", dof)
        .beginControlFlow("if (!$T.isFinite(q))", Checks.class)
        .addStatement("return -1")
        .endControlFlow()
        .addCode(
            Statements.print(
                statements.subList(0, statements.size() - 1), Expressions.PLAIN, true));
    for (int i = 0; i < bits.size(); i++) {
      Configuration.Part part = bits.get(i).part();
      method.addCode(
          "$L($L < 0 ? $L : 0)$L // $L\n",
          i == 0 ? "return " : "    + ",
          Expressions.PLAIN.compared(values.get(i)),
          part.value(),
          i == bits.size() - 1 ? ";" : "",
          part.word());
    }
    return (bits.isEmpty() ? method.addStatement("return 0") : method).build();
  }
}
