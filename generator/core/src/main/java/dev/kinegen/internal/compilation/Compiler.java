package dev.kinegen.internal.compilation;

import dev.kinegen.internal.check.SelfCheck;
import dev.kinegen.internal.derive.derivation.Derivation;
import dev.kinegen.internal.derive.derivation.Lowering;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.derive.inverse.Inverses;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.derive.symbolic.Deriver;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Value;
import dev.kinegen.internal.reference.Specimen;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** From a description to checked programs. */
public final class Compiler {
  private Compiler() {}

  /**
   * Compiles every method. Warnings go to {@code diagnostics}.
   *
   * @throws InvalidInputException if a method fails its check
   */
  public static Compilation compile(Description description, Diagnostics diagnostics) {
    return compile(description, Chains.of(description), diagnostics);
  }

  /** Compiles a chain that was made from the description. */
  public static Compilation compile(Description description, Chain chain, Diagnostics diagnostics) {
    Deriver deriver = new Deriver(chain);
    Derivation poseAndJacobian = deriver.poseAndJacobian();
    Builder builder = new Builder();
    Map<Method, Derivation> derivations = new EnumMap<>(Method.class);
    Map<Method, Routine> routines = new EnumMap<>(Method.class);
    for (Method method : Method.values()) {
      Derivation derivation =
          switch (method) {
            case FORWARD -> deriver.pose();
            case POSITION -> deriver.position();
            case FRAMES -> deriver.frames();
            case JACOBIAN, FORWARD_WITH_JACOBIAN -> poseAndJacobian;
            case TOOL_JACOBIAN -> deriver.toolJacobian();
          };
      derivations.put(method, derivation);
      Routine routine = Lowering.lower(derivation, method.outputs(), builder);
      routines.put(method, SelfCheck.verified(description, method, routine));
    }
    Inverse inverse = inverse(description, builder, diagnostics);
    Function<Reading, Value> limit = value -> builder.of(value.amount());
    return new Compilation(
        description,
        Collections.unmodifiableMap(derivations),
        Collections.unmodifiableMap(routines),
        inverse,
        description.joints().stream()
            .map(row -> new Compilation.Limits(row.lower().map(limit), row.upper().map(limit)))
            .toList());
  }

  /** Derives and checks the inverse alone, which needs no Symja. */
  public static Inverse inverse(Description description, Builder builder, Diagnostics diagnostics) {
    List<Specimen> specimens = List.of(Specimen.of(description, 1), Specimen.of(description, 2));
    Inverse inverse = Inverses.derive(Chains.of(description), builder, specimens);
    if (inverse instanceof Inverse.ClosedForm form && !SelfCheck.roundTrips(description, form)) {
      // The forward kinematics are sound, so the class is still worth having.
      diagnostics.warning(
          description.rows().get(0).at(),
          "the closed-form inverse is left out, as it is not accurate for these"
              + " proportions; use InverseSolver, which searches");
      return new Inverse.Numeric("its closed form is not accurate for these proportions");
    }
    return inverse;
  }
}
