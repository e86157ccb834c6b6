package dev.kinegen.internal.print.equations;

import com.samskivert.mustache.Mustache;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Resources;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints an arm's equations, from the derivation that its code is made from. */
public final class Equations {
  private Equations() {}

  public static String print(Description whole, Request request, Diagnostics diagnostics) {
    Description description =
        request.frame().isPresent() ? whole.throughJoint(request.frame().getAsInt()) : whole;
    Chain chain = request.numeric() ? Chains.numeric(description) : Chains.of(description);
    Compilation arm = Compiler.compile(description, diagnostics);
    boolean isPage = request.format() == Format.HTML;
    Sheet sheet = Sheet.of(arm, chain, request.links() || isPage, request.jacobian());
    Typesetter typesetter = Typesetter.of(request.format(), sheet.names());
    Map<String, Object> view = new View(arm, sheet, typesetter).of(request);
    if (isPage) {
      view.put("data", PageData.of(description, chain));
      view.put("style", template("page.css"));
      view.put(
          "script",
          Stream.of("kinematics.js", "drawing.js", "page.js")
              .map(Equations::template)
              .collect(Collectors.joining("\n")));
    }
    return Mustache.compiler()
        .withEscaper(typesetter::escape)
        .emptyStringIsFalse(true)
        .compile(template("equations." + request.format().extension() + ".mustache"))
        .execute(view);
  }

  private static String template(String name) {
    return Resources.text("templates/reports/" + name);
  }
}
