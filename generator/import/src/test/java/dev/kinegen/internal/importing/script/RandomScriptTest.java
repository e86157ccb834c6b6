package dev.kinegen.internal.importing.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A random arm, written in random ways in either language, is read as that arm. */
class RandomScriptTest {
  /** An expression, how tightly it binds, and its value in doubles. */
  private record Term(String text, int tightness, double value) {
    String inside(int outer) {
      return tightness < outer ? "(" + text + ")" : text;
    }
  }

  private static final class Writer {
    private final Random random;
    private final boolean isMatlab;
    private final StringBuilder constants = new StringBuilder();

    Writer(Random random, boolean isMatlab) {
      this.random = random;
      this.isMatlab = isMatlab;
    }

    Term term(int depth) {
      if (depth == 0) {
        int digits = 1 + random.nextInt(999);
        return random.nextInt(5) == 0
            ? new Term("pi", 4, Math.PI)
            : new Term(any(digits + "e-3", "" + digits / 1000.0), 4, digits / 1000.0);
      }
      Term a = term(random.nextInt(depth));
      Term b = term(random.nextInt(depth));
      String gap = any("", " ");
      return switch (random.nextInt(8)) {
        case 0 -> new Term(a.inside(1) + gap + "+" + gap + b.inside(1), 1, a.value + b.value);
        case 1 -> new Term(a.inside(1) + gap + "-" + gap + b.inside(2), 1, a.value - b.value);
        case 2 ->
            new Term(
                a.inside(2) + gap + (isMatlab ? any("*", ".*") : "*") + gap + b.inside(3),
                2,
                a.value * b.value);
        case 3 -> new Term(a.inside(2) + "/4", 2, a.value / 4);
        case 4 -> new Term("-" + a.inside(4) + (isMatlab ? "^2" : "**2"), 3, -a.value * a.value);
        case 5 -> new Term((isMatlab ? "" : "np.") + "cos(" + a.text + ")", 4, Math.cos(a.value));
        case 6 -> new Term("-" + a.inside(4), 3, -a.value);
        default -> {
          String name = "k" + constants.length();
          constants.append(
              name
                  + " = 9\n"
                  + name
                  + " = "
                  + a.text
                  + any(";", "")
                  + (isMatlab ? " % " : " # ")
                  + name
                  + " = 'x\n");
          yield new Term(name, 4, a.value);
        }
      };
    }

    String link(boolean slides, Term fixed, Term a, Term alpha, Term offset) {
      String key = slides ? "theta" : "d";
      if (!isMatlab) {
        return (slides ? "PrismaticDH" : "RevoluteDH")
            + any(
                    "(%s, %s, %s, %s)",
                    "(offset=%4$s, a=%2$s,\n  # a=9\n" + key + "=%1$s, alpha=%3$s,)")
                .formatted(fixed.text, a.text, alpha.text, offset.text);
      }
      return any(
          "Link(["
              + String.join(
                  any(" ", ", ", " ...\n "),
                  slides ? fixed.text : "0",
                  slides ? "0" : fixed.text,
                  a.text,
                  alpha.text,
                  slides ? "1" : "0",
                  offset.text)
              + "])",
          "%s('offset', %s, '%s', %s, 'a', %s, ... 'a', 9\n 'alpha', %s)"
              .formatted(
                  any("Link", slides ? "Prismatic" : "Revolute"),
                  offset.text,
                  key,
                  fixed.text,
                  a.text,
                  alpha.text));
    }

    String any(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }

  @Property(tries = 400, seed = "13")
  void givesThePoseThatTheScriptWouldCompute(@ForAll long seed, @ForAll boolean isMatlab) {
    Random random = new Random(seed);
    Writer writer = new Writer(random, isMatlab);
    double[] q = random.doubles(1 + random.nextInt(6), -2, 2).toArray();
    List<String> links = new ArrayList<>();
    Pose expected = Pose.IDENTITY;
    for (double joint : q) {
      boolean slides = random.nextInt(4) == 0;
      List<Term> terms = Stream.generate(() -> writer.term(3)).limit(4).toList();
      links.add(writer.link(slides, terms.get(0), terms.get(1), terms.get(2), terms.get(3)));
      double moving = joint + terms.get(3).value;
      expected =
          expected
              .times(
                  Pose.rotationZ(slides ? terms.get(0).value : moving)
                      .withTranslation(0, 0, slides ? moving : terms.get(0).value))
              .times(Pose.rotationX(terms.get(2).value).withTranslation(terms.get(1).value, 0, 0));
    }
    String arm =
        isMatlab
            ? writer.any(
                "r = SerialLink([" + String.join(writer.any(" ", "\n", ";", ","), links) + "]);",
                "L = [];\nL(end+1) = " + String.join(";\nL(end+1) = ", links) + "\nSerialLink(L)")
            : writer.any(
                "r = DHRobot([" + String.join(",\n", links) + "])",
                "L = []\nL.append(" + String.join(")\nL.append(", links) + ")\nDHRobot(L)");
    String script = writer.constants + arm;
    String description = Imported.of(isMatlab ? "arm.m" : "arm.py", script, "").description();
    assertThat(Arms.pose(description, q))
        .as(script)
        .containsExactly(expected.toArray(), within(1e-10));
  }
}
