package dev.kinegen.internal.derive.plan;

/** The factors from {@code from} up to but excluding {@code to}. */
public record Span(int from, int to) {
  public int size() {
    return to - from;
  }

  public Span before(int split) {
    return new Span(from, split);
  }

  public Span after(int split) {
    return new Span(split, to);
  }
}
