package dev.kinegen.internal.listing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.print.java.JavaDialect;
import dev.kinegen.testing.Arms;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Each compilation here has also passed the self-check, in its dialect. */
class DialectTest {
  @Test
  void onlyTheDialectForbidsNames() {
    String text = "parameters: [int, lambda, mine]\njoints: [{a: int*lambda*mine}]";
    Dialect other = new Dialect(List.of("mine"), "lambda"::equals, Optional.empty());
    assertThat(compile(text, JavaDialect.JAVA).construction().arguments())
        .containsExactly("intValue", "lambda", "mine");
    assertThat(compile(text, other).construction().arguments())
        .containsExactly("int", "lambdaValue", "mineValue");
  }

  @Test
  void onlyTheDialectSplitsMethods() {
    String text = "joints:\n" + "  - {a: 0.1, alpha: 90}\n".repeat(5);
    Dialect.SizeLimits tight = new Dialect.SizeLimits(part -> false, 20, 20, 4);
    Procedure split =
        compile(text, new Dialect(List.of(), name -> false, Optional.of(tight))).forward().body();
    assertThat(split.parts()).hasSizeGreaterThan(3);
    assertThat(split.spilled()).isPositive();
    assertThat(compile(text, Dialect.UNRESTRICTED).forward().body().parts()).hasSize(1);
  }

  private static Compilation compile(String text, Dialect dialect) {
    Loaded loaded = Arms.load(Arms.DEGREES + text);
    return Compiler.compile(loaded.description(), dialect, loaded.diagnostics());
  }
}
