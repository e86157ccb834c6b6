package dev.kinegen.internal.compilation;

import dev.kinegen.internal.check.SelfCheck;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.derive.batch.Loop;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.listing.Construction.Limits;
import dev.kinegen.internal.listing.Dialect;
import dev.kinegen.internal.listing.Differences;
import dev.kinegen.internal.listing.Lister;
import dev.kinegen.internal.listing.Members;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Value;
import java.util.List;

/** From a description to a checked listing: derives, lists, and then checks what was listed. */
public final class Compiler {
  private Compiler() {}

  /**
   * Compiles every method. Warnings go to {@code diagnostics}.
   *
   * @throws InvalidInputException if a method fails its check
   */
  public static Compilation compile(
      Description description, Dialect dialect, Diagnostics diagnostics) {
    Builder builder = new Builder();
    List<Method> methods = Methods.of(description, builder, diagnostics);
    return compile(Derived.of(description, methods, builder), dialect, diagnostics);
  }

  /** Compiles the inverses alone, to be interpreted. That needs no Symja. */
  public static Compilation inverses(Description description, Diagnostics diagnostics) {
    return compile(
        Derived.of(description, List.of(), new Builder()), Dialect.UNRESTRICTED, diagnostics);
  }

  private static Compilation compile(Derived derived, Dialect dialect, Diagnostics diagnostics) {
    Description description = derived.description();
    Inverse inverse = derived.inverse();
    Compilation arm = list(derived, dialect);
    SelfCheck check = new SelfCheck(description, arm.construction());
    List<ClosedForm> accurate =
        arm.inverses().stream()
            .filter(form -> check.roundTrips(form.what(), form.body()))
            .map(Listed::what)
            .toList();
    if (accurate.size() < inverse.forms().size()) {
      // An inaccurate closed form is no error: the other methods are checked separately.
      boolean isMainDropped = inverse.main().filter(form -> !accurate.contains(form)).isPresent();
      if (isMainDropped) {
        diagnostics.warning(
            description.rows().get(0).at(),
            "the closed-form inverse is left out, as it is not accurate for these proportions; use"
                + " InverseSolver, which does without it");
      }
      String reason =
          isMainDropped
              ? "its closed form is not accurate for these proportions"
              : inverse.whyNone();
      arm = list(derived.withInverse(new Inverse(accurate, reason)), dialect);
    }
    return verified(arm);
  }

  private static Compilation list(Derived derived, Dialect dialect) {
    Description description = derived.description();
    Builder builder = derived.builder();
    Members members =
        new Members(dialect, ArgumentNames.of(description), derived.arrays(), derived.routines());
    Lister lister = new Lister(members, dialect);
    List<Listed<Method>> methods =
        derived.methods().entrySet().stream()
            .map(e -> new Listed<>(e.getKey(), lister.straight(e.getValue())))
            .toList();
    List<Listed<ClosedForm>> inverses =
        derived.inverse().forms().stream()
            .map(form -> new Listed<>(form, lister.whole(form.routine())))
            .toList();
    List<Listed<Loop>> loops =
        derived.loops().stream()
            .map(loop -> new Listed<>(loop, Differences.in(lister.whole(loop.body()))))
            .toList();
    List<Limits<Value>> limits =
        description.joints().stream()
            .map(row -> new Limits<>(row.lower(), row.upper()).map(end -> builder.of(end.amount())))
            .toList();
    return new Compilation(
        description,
        members.finish(
            limits,
            derived.methods().values().stream().filter(routine -> !routine.mayWriteNaN()).toList()),
        methods,
        derived.batch().map(batch -> new Compilation.Loops(loops, batch.guards())),
        Reachability.of(description, derived.inverse()),
        inverses);
  }

  private static Compilation verified(Compilation arm) {
    SelfCheck check = new SelfCheck(arm.description(), arm.construction());
    check.verifyLimits();
    arm.batch().ifPresent(batch -> check.verifyBatch(passes(batch), batch.guards()));
    for (Listed<Method> listed : arm.methods()) {
      Method method = listed.what();
      check.verify(
          method.name(), method.inputs(), method.outputs(), listed.body(), method.reference());
    }
    return arm;
  }

  private static List<SelfCheck.Pass> passes(Compilation.Loops batch) {
    return batch.loops().stream()
        .map(loop -> new SelfCheck.Pass(loop.what().halving(), loop.body()))
        .toList();
  }
}
