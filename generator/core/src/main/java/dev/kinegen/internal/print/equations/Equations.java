package dev.kinegen.internal.print.equations;

import com.samskivert.mustache.Mustache;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.derive.inverse.Inverses;
import dev.kinegen.internal.derive.inverse.PlainForm;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.print.java.JavaDialect;
import dev.kinegen.internal.reference.SampleValues;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints an arm's equations, from the chain that its code is made from, once they are checked. */
public final class Equations {
  private Equations() {}

  public static String print(Description whole, Request request, Diagnostics diagnostics) {
    Description description = request.frame().map(Request.Frame::arm).orElse(whole);
    Chain chain = request.has(Flag.NUMERIC) ? Chains.numeric(description) : Chains.of(description);
    Compilation arm = Compiler.compile(description, JavaDialect.JAVA, diagnostics);
    if (request.has(Flag.DYNAMICS) && !description.hasMasses()) {
      diagnostics.warning(
          description.rows().get(0).at(), "the dynamics are left out, as no row has a mass");
    } else if (request.has(Flag.CORIOLIS)
        && description.dof() > SheetWriter.MOST_JOINTS_FOR_CORIOLIS) {
      diagnostics.warning(
          description.rows().get(0).at(),
          "the Coriolis matrix is left out: with more than %s joints it is too long to read; the generated inverseDynamics has its torques"
              .formatted(SheetWriter.MOST_JOINTS_FOR_CORIOLIS));
    }
    Optional<Determinant> determinant =
        request.has(Flag.SINGULARITIES)
            ? Determinant.of(arm, chain, diagnostics)
            : Optional.empty();
    Function<Optional<PlainForm>, Sheet> writer =
        inverse -> SheetWriter.write(description, chain, request, determinant, inverse);
    Optional<Sheet> solved =
        request.has(Flag.INVERSE) ? withInverse(arm, chain, writer, diagnostics) : Optional.empty();
    Sheet sheet = solved.orElseGet(() -> writer.apply(Optional.empty()));
    new Proof(description, sheet).verify();
    Typesetter typesetter = Typesetter.of(request.format(), new Glyphs(sheet.names()));
    Map<String, Object> view = new View(arm, sheet, typesetter, request).model();
    if (request.format() == Format.HTML) {
      view.put("data", PageData.of(description, chain, request.frame()));
      view.put("style", template("page.css"));
      view.put("screenStyle", template("screen.css"));
      view.put("printStyle", template("print.css"));
      view.put(
          "script",
          Stream.of(
                  "kinematics.js", "drawing.js", "labels.js", "opening.js", "fields.js", "page.js")
              .map(Equations::template)
              .collect(Collectors.joining("\n")));
    }
    return Mustache.compiler()
        .withEscaper(typesetter::escape)
        .emptyStringIsFalse(true)
        .compile(template("equations." + request.format().extension() + ".mustache"))
        .execute(view);
  }

  /** Takes the form that the class offers, or else the one that holds the last joint it can. */
  private static Optional<Sheet> withInverse(
      Compilation arm,
      Chain chain,
      Function<Optional<PlainForm>, Sheet> writer,
      Diagnostics diagnostics) {
    Description description = arm.description();
    Inverse inverse = arm.reachability().inverse();
    Optional<ClosedForm> form =
        inverse
            .main()
            .or(
                () ->
                    inverse.forms().stream()
                        .filter(
                            held ->
                                held.goal() == GoalKind.POSE || held.goal() == GoalKind.POSITION)
                        .reduce((earlier, later) -> later));
    Optional<Sheet> sheet =
        form.flatMap(
                own ->
                    Inverses.forReaders(
                        own, chain, description.free(), SampleValues.varied(description)))
            .map(plain -> writer.apply(Optional.of(plain)))
            .filter(own -> new Proof(description, own).roundTrips(own.inverse().orElseThrow()));
    if (sheet.isEmpty()) {
      diagnostics.warning(
          description.rows().get(0).at(),
          "the inverse is left out: "
              + (form.isEmpty()
                  ? "the arm has no closed form, since " + inverse.whyNone()
                  : "its closed form does not hold for this arm without the guards of the generated"
                      + " code"));
    }
    return sheet;
  }

  private static String template(String name) {
    return Resources.text("templates/reports/" + name);
  }
}
