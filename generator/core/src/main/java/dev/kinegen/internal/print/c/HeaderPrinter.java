package dev.kinegen.internal.print.c;

import com.samskivert.mustache.Mustache;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.functions.Names;
import dev.kinegen.internal.print.functions.Prose;
import dev.kinegen.internal.print.functions.Straight;
import dev.kinegen.internal.print.infix.Glossary;
import dev.kinegen.internal.program.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Prints an arm's header. The parts that are the same for every arm are in its template. */
public final class HeaderPrinter {
  private static final String USAGE =
      "A pose is 12 numbers, the rows of [R | p], and a matrix is stored by rows. No function"
          + " allocates or keeps any state, and none can check the length of an array.";

  private HeaderPrinter() {}

  public static String print(Compilation arm, Precision precision) {
    Description description = arm.description();
    CSyntax syntax =
        new CSyntax(Names.stem(description.name()), precision, arm.construction(), Set.of(), false);
    String functions = functions(arm, syntax);
    Map<String, Object> values = new HashMap<>();
    values.put("mark", CText.plain(arm.mark()));
    values.put("heading", CText.comment(Prose.heading(arm, USAGE)));
    values.put("arm", syntax.prefix());
    values.put("ARM", syntax.prefix().toUpperCase(Locale.ROOT));
    values.put("real", syntax.real());
    values.put("isFloat", precision == Precision.FLOAT);
    values.put("f", precision == Precision.FLOAT ? "f" : "");
    values.put("hasParameters", syntax.hasParameters());
    values.put("constants", constants(arm, syntax));
    values.put("functions", functions);
    for (String helper : List.of("is_finite", "is_rigid", "is_unit")) {
      values.put(helper, functions.contains(syntax.global(helper) + "("));
    }
    values.put("hasBatch", arm.contents().includes(Contents.BATCH));
    values.put("loop", CBatch.loop(arm.forward().body().statements(), syntax));
    return Mustache.compiler()
        .escapeHTML(false)
        .compile(Resources.text("templates/languages/header.h.mustache"))
        .execute(values);
  }

  private static String functions(Compilation arm, CSyntax syntax) {
    CFunctions printer = new CFunctions(syntax);
    List<String> functions = new ArrayList<>();
    if (syntax.hasParameters()) {
      functions.add(CParameters.of(arm.description(), syntax));
    }
    Straight.allOf(arm).forEach(function -> functions.add(printer.straight(function)));
    arm.inverses().forEach(form -> functions.add(printer.inverse(form)));
    arm.configuration().ifPresent(labels -> functions.add(printer.configuration(labels)));
    return String.join("\n", functions).stripTrailing();
  }

  private static String constants(Compilation arm, CSyntax syntax) {
    Description description = arm.description();
    Construction construction = arm.construction();
    Lines lines = new Lines("  ").add("#define " + syntax.constant("DOF ") + description.dof());
    arm.inverses().stream()
        .map(form -> form.what().maxSolutions())
        .max(Integer::compare)
        .ifPresent(most -> lines.add("#define " + syntax.constant("MAX_SOLUTIONS ") + most));
    lines.paragraph().add("/** Each joint's index in q. */");
    lines.add(
        "enum {%s};"
            .formatted(
                Lines.commas(construction.jointIndices().stream().map(syntax::constant).toList())));
    lines.paragraph();
    construction
        .constants()
        .forEach(
            (name, value) ->
                lines.add(
                    "static const %s %s = %s;%s"
                        .formatted(
                            syntax.real(),
                            syntax.constant(name),
                            syntax.number(value),
                            Glossary.explain(name, construction, description)
                                .map(CText::remark)
                                .orElse(""))));
    return lines.toString().stripTrailing();
  }
}
