package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The LaTeX in pdflatex. This runs with {@code -Preports}, as {@link PageChecks} do. */
class ReportsIT {
  static final String EVERYTHING =
      "--links --jacobian --singularities --inverse --dynamics --coriolis";

  static final String AWKWARD =
      """
      name: "<script>a_b&c%$x$ é 机 \\\\ {} ~^"
      convention: modified
      units: {length: mm, angle: deg}
      parameters: {upper_arm: , twist: 25}
      base: {xyz: [10, 20, 30], rpy: [5, 10, 15]}
      joints:
        - {name: "[#1]", d: 300, flip: true, limits: [-90, 90]}
        - {a: upper_arm, alpha: twist, theta: 10, mass: 2, com: [-50, 10, 0],
           frames: {"<b>eye</b>&#$": {xyz: [upper_arm/4, 0, 60], rpy: [0, 40, 25]}}}
        - {type: prismatic, a: upper_arm/2, alpha: 90, limits: [0, 500]}
      tool: {xyz: [1e-4, 0, 50], rpy: [0, 30, 0], mass: 0.5, com: [0, 0, 20]}
      """;

  static final String LINKAGE =
      """
      units: {length: m, angle: deg}
      parameters: {upper_arm: }
      joints:
        - {name: shoulder, axis: -y, xyz: [0, 0, 0.5], offset: 10, mass: 3, com: [0.2, 0, 0]}
        - {name: elbow, axis: -y, xyz: [upper_arm/1000, 0, 0], coupling: {elbow: 1, shoulder: -1}}
        - {name: stage, type: prismatic, axis: [3, 0, 4], coupling: {boom: 0.5}, mass: 1}
        - {name: boom, type: prismatic, axis: x, xyz: [0.1, 0, 0.1], coupling: {boom: 0.5}}
      tool: {xyz: [0.1, 0, 0], mass: 2}
      """;

  static final String GREEK =
      """
      name: Ωmega
      units: {length: in, angle: rotations}
      parameters: {λ: , μ: , top: , Δx: 3, Δ: 2, δ: 4, Ρ_ς: 0.1, upper_arm: 20}
      joints:
        - {name: ωμος, a: λ, d: Δ, alpha: 0.25, theta: Ρ_ς, limits: [-0.25, top]}
        - {a: upper_arm, d: δ, mass: μ, com: [-5, 0, 0]}
        - {type: prismatic, a: Δx, limits: [0, 12], mass: 1}
      """;

  @TempDir private Path folder;

  @Test
  @Tag("latex")
  void everySampleCompilesAndStaysOnThePage() throws Exception {
    List<Path> arms =
        new ArrayList<>(
            List.of(
                Files.writeString(folder.resolve("arm.yaml"), AWKWARD),
                Files.writeString(folder.resolve("linkage.yaml"), LINKAGE),
                Files.writeString(folder.resolve("greek.yaml"), GREEK)));
    try (Stream<Path> samples = Files.list(Run.ROOT.resolve("samples/arms"))) {
      samples.forEach(arms::add);
    }
    for (Path arm : arms) {
      for (String options : List.of(EVERYTHING, EVERYTHING + " --numeric")) {
        assertThat(Run.kinegen("equations", arm, options, "-o", folder.resolve("arm.tex")).status())
            .isZero();
        Run latex = Run.program(folder, "pdflatex", "-interaction=nonstopmode", "arm.tex");
        assertThat(latex.status()).as(latex.out()).isZero();
        assertThat(latex.out()).as("%s %s", arm, options).doesNotContain("Overfull");
      }
    }
  }
}
