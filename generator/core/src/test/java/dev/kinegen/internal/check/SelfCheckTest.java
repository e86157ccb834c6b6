package dev.kinegen.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Mutant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault in any step between the table and the final form keeps the class from being written. */
class SelfCheckTest {
  /** Long enough to be split, with a constructor argument in its lengths and in a limit. */
  private static final String LONG =
      Arms.DEGREES
          + "parameters: [reach]\njoints:\n  - {a: 2*reach, limits: [-reach, 900]}\n"
          + "  - {a: 0.1, alpha: 25, d: 0.2}\n".repeat(20);

  @TempDir private Path folder;

  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          derive/model/Chains | standard ? List.of(aboutZ, | !standard ? List.of(aboutZ,
          derive/plan/Relabelling | -next.sign() | next.sign()
          derive/symbolic/MatrixAlgebra | F.Negate(circle.sin()) | circle.sin()
          derive/symbolic/Lowering | case COSINE -> builder.apply(Op.COS | case COSINE -> builder.apply(Op.SIN
          program/Builder | return product.negateIf(a.negated() != | return product.negateIf(a.negated() ==
          listing/Splitting | piece.nodes().forEach(live::remove); | piece.nodes().forEach(live::remove); piece = new Routine(piece.steps().stream().filter(s -> !(s instanceof Store)).toList(), piece.names());
          listing/Lister | piece.inherited().stream().map(node -> variables.of(node).text()) | piece.inherited().stream().map(node -> variables.of(node).text()).sorted()
          listing/Variables | scope.numbered("t") | "t1"
          listing/Signs | negated != isRightNegative | negated == isRightNegative
          listing/Signs | subtracts ? Op.SUBTRACT : Op.ADD | Op.ADD
          listing/Members | signs.definition(new Value(node, false)) | signs.definition(new Value(node, true))
          listing/Members | : signs.use(end) | : signs.use(end.negate())
          listing/Members | constants.put(name(node), node.constant().doubleValue()) | constants.put(name(node), (double) node.constant().floatValue())
          """)
  void refusesAPlantedFault(String type, String sound, String faulty) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("arm.yaml"), LONG + "tool: {rpy: [90, 0, 0], xyz: [0, 0.1, 0.2]}");
    Mutant compiler = new Mutant(type, sound, faulty);
    assertThatThrownBy(() -> compiler.generate(file))
        .cause()
        .hasMessageContainingAll("differs from", "nothing is written");
  }

  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          derive/batch/Batch | steps.addAll(sections.get(sections.size() - 1).end().asTurns()); | steps.remove(1);
          derive/batch/Batch | term.getValue().doubleValue() | -term.getValue().doubleValue()
          program/Rates | case REDUCE -> rate(x.get(0)) | case REDUCE -> rate(x.get(0)).negate()
          derive/dynamics/Movement | angular.plus(coriolis) | angular.minus(coriolis)
          derive/dynamics/Tensor | yy.plus(traded) | yy.minus(traded)
          derive/dynamics/Factorisation | x[row].minus( | x[row].plus(
          """)
  void refusesAPlantedFaultInBatchesRatesOrDynamics(String type, String sound, String faulty) {
    Mutant compiler = new Mutant(type, sound, faulty);
    assertThatThrownBy(() -> compiler.generate(Arms.ROOT.resolve("samples/arms/puma560.yaml")))
        .cause()
        .hasMessageContaining("differs from");
  }

  @Test
  void refusesAPlantedFaultInARating() throws IOException {
    Path file = Files.writeString(folder.resolve("arm.yaml"), "joints: [{axis: z, max_effort: 9}]");
    Mutant compiler =
        new Mutant(
            "compilation/Compiler",
            "builder.of(end.amount())",
            "builder.of(end.amount().negate())");
    assertThatThrownBy(() -> compiler.generate(file))
        .cause()
        .hasMessageContaining("max_effort differs from");
  }

  @Test
  void acceptsAChangeThatIsNoFault() throws IOException, ReflectiveOperationException {
    Path file = Files.writeString(folder.resolve("arm.yaml"), LONG);
    assertThat(
            new Mutant("listing/Variables", "LONGEST_INLINE = 5", "LONGEST_INLINE = 2")
                .generate(file))
        .isEqualTo("[]");
  }

  @Test
  void leavesOutAnInverseWithAPlantedFault() throws ReflectiveOperationException {
    Mutant compiler =
        new Mutant("listing/Signs", "use(x.get(2).negateIf(negated))", "use(x.get(2).negate())");
    assertThat(compiler.generate(Arms.ROOT.resolve("samples/arms/ur5e.yaml")))
        .contains("inverse is left out");
  }
}
