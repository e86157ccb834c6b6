package dev.kinegen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the text format's assignments, with a parser that knows Python's arithmetic only. */
public final class Assignments {
  private static final Pattern TOKEN = Pattern.compile("[\\d.]+(e-?\\d+)?|[A-Za-z]\\w*|\\*\\*|\\S");

  private final Map<String, Double> values = new HashMap<>(Map.of("pi", Math.PI));
  private Deque<String> tokens = new ArrayDeque<>();

  /** A matrix {@code A1} becomes {@code A1[0]} to {@code A1[15]}. No name may be assigned twice. */
  public Assignments(String text, Map<String, Double> given) {
    values.putAll(given);
    for (String line :
        text.lines().filter(line -> !line.isEmpty() && !line.startsWith("#")).toList()) {
      tokens =
          new ArrayDeque<>(
              TOKEN
                  .matcher(line.replaceAll("[\\[\\]]", ""))
                  .results()
                  .map(m -> m.group())
                  .toList());
      String name = tokens.pop();
      assertThat(tokens.pop()).isEqualTo("=");
      int index = 0;
      do {
        assertThat(values.put(line.contains("[") ? name + "[" + index++ + "]" : name, sum()))
            .as(name)
            .isNull();
      } while (accept(","));
      assertThat(tokens).isEmpty();
    }
  }

  public double[] get(Stream<String> names) {
    return names.mapToDouble(name -> Objects.requireNonNull(values.get(name), name)).toArray();
  }

  private double sum() {
    double value = product();
    while (!tokens.isEmpty() && "+-".contains(tokens.peek())) {
      value += tokens.pop().equals("+") ? product() : -product();
    }
    return value;
  }

  private double product() {
    double value = power();
    while (!tokens.isEmpty() && List.of("*", "/").contains(tokens.peek())) {
      value = tokens.pop().equals("*") ? value * power() : value / power();
    }
    return value;
  }

  private double power() {
    if (accept("-")) {
      return -power();
    }
    double base = atom();
    return accept("**") ? Math.pow(base, atom()) : base;
  }

  private double atom() {
    String token = tokens.pop();
    if (!token.equals("(") && !accept("(")) {
      return Character.isDigit(token.charAt(0))
          ? Double.parseDouble(token)
          : get(Stream.of(token))[0];
    }
    double first = sum();
    double second = accept(",") ? sum() : Double.NaN;
    assertThat(tokens.pop()).isEqualTo(")");
    return Map.of(
            "(",
            first,
            "sin",
            Math.sin(first),
            "cos",
            Math.cos(first),
            "sqrt",
            Math.sqrt(first),
            "atan2",
            Math.atan2(first, second))
        .get(token);
  }

  private boolean accept(String token) {
    return token.equals(tokens.peek()) && tokens.pop() != null;
  }
}
