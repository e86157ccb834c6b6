package dev.kinegen.internal.print.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kinegen.internal.check.ListingInterpreter;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Origin;
import dev.kinegen.internal.listing.Procedure;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a generated class tells its reader. */
class ReadableClassTest {
  @Test
  void theFirstLineNamesTheFileAsTextAndWithoutItsFolder() {
    Source file =
        new Source("secret/a\nb \\u000a é.yaml", Arms.DEGREES + "name: arm\njoints: [{a: 1}]");
    Loaded loaded = Loaded.from(file, false, Map.of());
    Compilation arm =
        Compiler.compile(loaded.description(), JavaDialect.JAVA, loaded.diagnostics());
    assertThat(ClassPrinter.print(arm, "arms").lines().findFirst().orElseThrow())
        .endsWith("u000a ?.yaml. Change that file, not this one.")
        .doesNotContain("secret");
    assertThat(Javac.build(arm).dof()).isEqualTo(1);
  }

  @Test
  void showsTheMassesAndSaysWhatTheirConstantsAre() {
    String source = Arms.source(Arms.sample("puma560"));
    assertThat(source)
        .containsPattern(" \\* 2 +17\\.4 +-0\\.3638, 0\\.006, 0\\.2275 ")
        .containsPattern("MX2 = .*; // link 2: mass times the x of its centre")
        .containsPattern("ZZ1 = .*; // link 1: moment of inertia zz")
        .containsPattern("K\\d = .*; // 1 / ZZ6_PLUS_ROTOR6")
        .doesNotContainPattern("double K\\d+ = [^/\\n]*\\n");
  }

  @Test
  void claimsNoMeaningForTheUsersOwnNames() {
    assertThat(
            Arms.source(
                Arms.DEGREES
                    + "parameters: {m1: 2, twist1: 20}\njoints: [{a: m1, alpha: twist1}, {a: 1}]"))
        .contains("M1 = 2.0;\n")
        .containsPattern("COS_TWIST1 = [\\d.]+;\\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jaco", "openmanipulator"})
  void theFormulaBesideAConstantGivesItsValue(String name) {
    Construction construction = Arms.compile(Arms.sample(name)).construction();
    Map<String, Expression> formulas = new HashMap<>();
    construction
        .origins()
        .forEach(
            (constant, origin) -> {
              if (origin instanceof Origin.Formula formula
                  && formula
                      .expression()
                      .all()
                      .allMatch(
                          e ->
                              !(e instanceof Expression.Variable v)
                                  || construction.constants().containsKey(v.name()))) {
                formulas.put(constant, formula.expression());
              }
            });
    assertThat(formulas)
        .hasSizeGreaterThan(2)
        .allSatisfy(
            (constant, formula) -> {
              Procedure.Part part =
                  new Procedure.Part(
                      List.of(), List.of(new Statement.Solution(List.of(formula))), List.of());
              assertThat(
                      new ListingInterpreter(construction)
                          .run(new Procedure(List.of(part)), Map.of())
                          .get(0)[0])
                  .isCloseTo(construction.constants().get(constant), withinPercentage(1e-10));
            });
  }

  @Test
  void eachJointHasAConstantForItsIndex() throws IllegalAccessException {
    Kinematics arm =
        Javac.build(
            Arms.DEGREES
                + """
                parameters: {elbow: 0.5}
                joints:
                  - {name: elbow, a: elbow}
                  - {type: fixed, a: 1}
                  - {name: wristRoll}
                  - {name: wrist roll}
                  - {name: 2nd}
                  - {name: joints}
                  - {}
                """);
    Map<String, Integer> indices = new HashMap<>();
    for (Field field : arm.getClass().getFields()) {
      indices.put(field.getName(), field.getInt(null));
    }
    assertThat(indices)
        .isEqualTo(
            Map.of("ELBOW", 0, "WRIST_ROLL", 1, "JOINT_3", 2, "JOINT_4", 3, "JOINT_5", 4, "Q6", 5));
  }
}
