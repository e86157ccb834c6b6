package dev.kinegen.internal.print.java;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.program.Array;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.PartialInverse;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.PositionInverse;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The methods of {@link PoseInverse}, {@link PositionInverse} and {@link PartialInverse}. */
final class InverseMethods {
  private InverseMethods() {}

  static void addTo(
      TypeSpec.Builder type, List<Listed<ClosedForm>> forms, int dof, Interfaces interfaces) {
    forms.stream()
        .filter(form -> form.what().isPublic())
        .forEach(form -> addPublic(type, form, dof, interfaces));
    List<Listed<ClosedForm>> partial =
        forms.stream().filter(form -> !form.what().isPublic()).toList();
    if (!partial.isEmpty()) {
      type.addMethod(dispatcher(partial, interfaces));
      for (Listed<ClosedForm> listed : partial) {
        ClosedForm form = listed.what();
        String holding =
            form.held().isPresent()
                ? ", with joint " + (form.held().getAsInt() + 1) + " at its seed"
                : "";
        MethodSpec.Builder head =
            MethodSpec.methodBuilder(form.method())
                .addModifiers(Modifier.PRIVATE)
                .addJavadoc(
                    "Every solution for a $L$L: $L.\n",
                    form.goal().words(),
                    holding,
                    form.family());
        type.addMethod(body(head, listed, dof));
      }
    }
  }

  private static void addPublic(
      TypeSpec.Builder type, Listed<ClosedForm> listed, int dof, Interfaces interfaces) {
    ClosedForm form = listed.what();
    boolean isPose = form.goal() == GoalKind.POSE;
    String goal = form.goal().array().name();
    MethodSpec.Builder head =
        interfaces
            .method(form.method())
            .addJavadoc("Every solution, in closed form: $L.\n\n", form.family())
            .addJavadoc(
                """
                <p>Each loop takes the two solutions of one joint, or the one where they meet. An angle is
                carried as a direction until the end, and takes its seed where the goal leaves it free. A goal
                within a ROUNDING inside the edge of reach, or a SLACK outside it, is on the edge.
                """);
    if (!interfaces.declares(form.method())) {
      head.addJavadoc(
          """

          <p>Writes the solutions one after another, $L numbers each, and returns how many there are.
          {@code solutions} needs room for $L numbers. Angles are in [-pi, pi]; limits are ignored.
          """,
          dof,
          form.maxSolutions() * dof);
    }
    type.addField(
            FieldSpec.builder(
                    double[].class, "NO_SEED", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("new double[$L]", dof)
                .build())
        .addMethod(
            interfaces
                .method(
                    isPose ? "maxSolutions" : "maxPositionSolutions",
                    "Returns the most solutions that any goal has.\n")
                .returns(int.class)
                .addStatement("return $L", form.maxSolutions())
                .build())
        .addMethod(
            interfaces
                .method(form.method(), "Every solution, with a seed of zeros.\n")
                .returns(int.class)
                .addParameter(double[].class, goal)
                .addParameter(double[].class, "solutions")
                .addStatement("return $L($L, NO_SEED, solutions)", form.method(), goal)
                .build())
        .addMethod(body(head, listed, dof));
  }

  private static MethodSpec dispatcher(List<Listed<ClosedForm>> forms, Interfaces interfaces) {
    MethodSpec.Builder method =
        interfaces
            .method(
                "partialInverse",
                """
                Writes every solution, one after another, and returns how many there are; -1 if the arm has
                no closed form for this question. Limits are ignored.

                @param conditions 3 for a point, 4 with a pitch, 5 with a direction, and 6 for a pose
                @param held the joint, from 0, that keeps its value in {@code seed}; -1 for none
                @param goal a pose; or a point, and then the tool's axis with its pitch or its direction
                @param solutions room for 8 times one value for each joint
                """)
            .returns(int.class)
            .addParameter(int.class, "conditions")
            .addParameter(int.class, "held");
    Stream.of("goal", "seed", "solutions")
        .forEach(name -> method.addParameter(double[].class, name));
    for (ClosedForm form : forms.stream().map(Listed::what).toList()) {
      method
          .beginControlFlow(
              "if (conditions == $L && held == $L)",
              form.goal().conditions(),
              form.held().orElse(-1))
          .addStatement("return $L(goal, seed, solutions)", form.method())
          .endControlFlow();
    }
    return method.addStatement("return -1").build();
  }

  private static MethodSpec body(MethodSpec.Builder head, Listed<ClosedForm> listed, int dof) {
    ClosedForm form = listed.what();
    Array goal = form.goal().array();
    Stream.of(goal.name(), "seed", "solutions")
        .forEach(name -> head.addParameter(double[].class, name));
    return head.returns(int.class)
        .addStatement("$1T.room($2S, $2L, $3L)", Checks.class, goal.name(), goal.length())
        .addStatement("$T.length($S, seed, $L)", Checks.class, "seed", dof)
        .addStatement(
            "$T.room($S, solutions, $L)", Checks.class, "solutions", form.maxSolutions() * dof)
        .beginControlFlow(
            "if (!$1T.$2L($3L) || !$1T.isFinite(seed))",
            Checks.class,
            form.goal() == GoalKind.POSE ? "isPose" : "isPoint",
            goal.name())
        .addStatement("return 0")
        .endControlFlow()
        .addStatement("int count = 0")
        .addCode(Statements.print(listed.body().statements(), Expressions.PLAIN, true))
        .addStatement("return count")
        .build();
  }
}
