package dev.kinegen.internal.compilation;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.check.SelfCheck;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.derive.batch.Batch;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Construction.Limits;
import dev.kinegen.internal.listing.Dialect;
import dev.kinegen.internal.listing.Lister;
import dev.kinegen.internal.listing.Members;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Precision;
import dev.kinegen.internal.program.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** From a description to a checked listing: derives, lists, and then checks what was listed. */
public final class Compiler {
  private record Listings(
      Construction construction,
      List<Listed<Method>> methods,
      Optional<Listed<Batch>> batch,
      List<Listed<ClosedForm>> inverses,
      Optional<Listed<Configuration>> configuration) {}

  private Compiler() {}

  /** Compiles every method that the arm has. */
  public static Compilation compile(
      Description description, Dialect dialect, Diagnostics diagnostics) {
    return compile(description, Contents.DEFAULT, dialect, diagnostics);
  }

  /**
   * Compiles the chosen methods. Warnings go to {@code diagnostics}.
   *
   * @throws InvalidInputException if a method fails its check
   */
  public static Compilation compile(
      Description description, Contents contents, Dialect dialect, Diagnostics diagnostics) {
    Builder builder = new Builder(dialect.precision());
    List<Method> methods =
        Methods.of(description, builder, diagnostics).stream()
            .filter(m -> contents.includes(m.name()) || DynamicsMethods.isImplied(m, contents))
            .toList();
    Derived derived = Derived.of(description, contents, methods, builder);
    if (contents.chosen().isPresent()) {
      contents.checkFrames(description, diagnostics);
      warnOfMissing(derived, diagnostics);
    }
    return compile(derived, dialect, diagnostics);
  }

  /** Compiles the inverses alone, to be interpreted. That needs no Symja. */
  public static Compilation inverses(Description description, Diagnostics diagnostics) {
    return compile(
        Derived.of(description, Contents.DEFAULT, List.of(), new Builder()),
        Dialect.UNRESTRICTED,
        diagnostics);
  }

  private static Compilation compile(Derived derived, Dialect dialect, Diagnostics diagnostics) {
    Description description = derived.description();
    Listings listings = list(derived, dialect);
    Inverse inverse = accurateInverse(derived, listings, diagnostics);
    if (!inverse.equals(derived.inverse())) {
      listings = list(derived.withInverse(inverse), dialect);
    }
    // Any other class may lack what the runtime's general method needs.
    Reachability reachability =
        derived.contents().equals(Contents.DEFAULT)
            ? Reachability.of(description, inverse)
            : new Reachability(inverse, false, List.of());
    return verified(
        new Compilation(
            description,
            derived.contents(),
            listings.construction(),
            listings.methods(),
            listings.batch(),
            reachability,
            listings.inverses(),
            listings.configuration()),
        dialect.precision());
  }

  /** A chosen method that this arm lacks is no error, since other arms in the run may have it. */
  private static void warnOfMissing(Derived derived, Diagnostics diagnostics) {
    Position table = derived.description().rows().get(0).at();
    if (derived.contents().includesDynamics() && !derived.description().hasMasses()) {
      diagnostics.warning(
          table,
          "the chosen methods of the dynamics are left out, as no row has a mass; give the rows"
              + " masses, or do not choose those methods");
    }
    if (derived.contents().includesInverse() && derived.inverse().main().isEmpty()) {
      diagnostics.warning(
          table,
          "there is no closed-form inverse, since "
              + derived.inverse().whyNone()
              + "; generate all methods in Java, with the runtime, and use InverseSolver");
    }
  }

  /**
   * Drops the closed forms and labels that fail their checks. The class is still useful without
   * them.
   */
  private static Inverse accurateInverse(
      Derived derived, Listings listings, Diagnostics diagnostics) {
    SelfCheck check =
        new SelfCheck(
            derived.description(), listings.construction(), derived.builder().precision());
    List<ClosedForm> accurate =
        listings.inverses().stream()
            .filter(form -> check.roundTrips(form.what(), form.body()))
            .map(Listed::what)
            .toList();
    if (derived.inverse().main().stream().allMatch(accurate::contains)) {
      boolean hasLabels =
          listings.configuration().stream()
              .allMatch(
                  labels ->
                      check.tellsApart(
                          labels.what(), labels.body(), listings.inverses().get(0).body()));
      if (!hasLabels) {
        diagnostics.warning(
            derived.description().rows().get(0).at(),
            "configurations are left out, as no label tells this arm's solutions apart; choose"
                + " among them with a seed");
        accurate = accurate.stream().map(ClosedForm::withoutConfiguration).toList();
      }
      return new Inverse(accurate, derived.inverse().whyNone());
    }
    diagnostics.warning(
        derived.description().rows().get(0).at(),
        "the closed-form inverse is left out, as it is not accurate for these proportions; use"
            + " InverseSolver, which does without it");
    return new Inverse(accurate, "its closed form is not accurate for these proportions");
  }

  private static Listings list(Derived derived, Dialect dialect) {
    Description description = derived.description();
    Builder builder = derived.builder();
    List<String> joints =
        IntStream.range(0, description.dof()).mapToObj(description::jointName).toList();
    Members members =
        new Members(
            dialect, joints, ArgumentNames.of(description), derived.arrays(), derived.routines());
    Lister lister = new Lister(members, dialect);
    List<Listed<Method>> methods =
        derived.methods().entrySet().stream()
            .map(e -> new Listed<>(e.getKey(), lister.straight(e.getValue())))
            .toList();
    List<Listed<ClosedForm>> inverses =
        derived.inverse().forms().stream()
            .map(form -> new Listed<>(form, lister.whole(form.routine())))
            .toList();
    Optional<Listed<Configuration>> configuration =
        derived
            .inverse()
            .configuration()
            .map(labels -> new Listed<>(labels, lister.whole(labels.routine())));
    Optional<Listed<Batch>> batch =
        derived.batch().map(table -> new Listed<>(table, lister.whole(table.constants())));
    DynamicsMethods.checkMasses(description, builder, members);
    List<Limits<Value>> limits =
        description.joints().stream()
            .map(
                row ->
                    new Limits<>(row.lower(), row.upper(), row.ratings())
                        .map(end -> builder.of(end.amount())))
            .toList();
    return new Listings(
        members.finish(
            limits,
            derived.methods().values().stream().filter(routine -> !routine.mayWriteNaN()).toList()),
        methods,
        batch,
        inverses,
        configuration);
  }

  private static Compilation verified(Compilation arm, Precision precision) {
    SelfCheck check = new SelfCheck(arm.description(), arm.construction(), precision);
    check.verifyLimits();
    arm.batch().ifPresent(batch -> check.verifyBatch(batch.what(), batch.body()));
    for (Listed<Method> listed : arm.methods()) {
      Method method = listed.what();
      check.verify(
          method.name(), method.inputs(), method.outputs(), listed.body(), method.reference());
    }
    return arm;
  }
}
