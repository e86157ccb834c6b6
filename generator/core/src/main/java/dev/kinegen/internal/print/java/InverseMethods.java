package dev.kinegen.internal.print.java;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.PositionInverse;
import javax.lang.model.element.Modifier;

/** The methods of {@link PoseInverse} or {@link PositionInverse}. */
final class InverseMethods {
  private InverseMethods() {}

  static void addTo(TypeSpec.Builder type, Compilation.Listed<Inverse.ClosedForm> listed, int dof) {
    Inverse.ClosedForm form = listed.what();
    boolean isPose = form.goal() == GoalKind.POSE;
    String name = isPose ? "inverse" : "inversePosition";
    String goal = form.goal().array().name();

    type.addSuperinterface(isPose ? PoseInverse.class : PositionInverse.class)
        .addField(
            FieldSpec.builder(
                    double[].class, "NO_SEED", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("new double[$L]", dof)
                .build())
        .addMethod(
            StraightMethods.overriding(isPose ? "maxSolutions" : "maxPositionSolutions")
                .returns(int.class)
                .addStatement("return $L", form.maxSolutions())
                .build())
        .addMethod(
            StraightMethods.overriding(name)
                .returns(int.class)
                .addParameter(double[].class, goal)
                .addParameter(double[].class, "solutions")
                .addStatement("return $L($L, NO_SEED, solutions)", name, goal)
                .build())
        .addMethod(
            StraightMethods.overriding(name)
                .addJavadoc("Every solution, in closed form: $L.\n\n", form.family())
                .addJavadoc(
                    "<p>Each loop takes the two solutions of one joint, or the one where they meet."
                        + " An angle is\n")
                .addJavadoc(
                    "carried as a direction until the end, and takes its seed where the goal leaves"
                        + " it free. A goal\n")
                .addJavadoc(
                    "within a ROUNDING inside the edge of reach, or a SLACK outside it, is on the"
                        + " edge.\n")
                .returns(int.class)
                .addParameter(double[].class, goal)
                .addParameter(double[].class, "seed")
                .addParameter(double[].class, "solutions")
                .addStatement("$T.room($S, $L, $L)", Checks.class, goal, goal, isPose ? 12 : 3)
                .addStatement("$T.length($S, seed, $L)", Checks.class, "seed", dof)
                .addStatement(
                    "$T.room($S, solutions, $L)",
                    Checks.class,
                    "solutions",
                    form.maxSolutions() * dof)
                .beginControlFlow(
                    "if (!$1T.$2L($3L) || !$1T.isFinite(seed))",
                    Checks.class,
                    isPose ? "isPose" : "isPoint",
                    goal)
                .addStatement("return 0")
                .endControlFlow()
                .addStatement("int count = 0")
                .addCode(
                    Statements.print(
                        listed.body().parts().get(0).statements(), Expressions.PLAIN, true))
                .addStatement("return count")
                .build());
  }
}
