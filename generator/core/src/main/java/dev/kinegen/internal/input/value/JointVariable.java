package dev.kinegen.internal.input.value;

import dev.kinegen.internal.input.source.Position;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/**
 * A joint's value as textbooks write it in a table: {@code q2}, {@code θ2}, {@code -theta_2}.
 *
 * @param number the index that was written, or {@link #UNNUMBERED}
 * @param isAngle whether its letter is a theta, which cannot stand for a length
 */
public record JointVariable(
    Position at, String name, int number, boolean isAngle, BigFraction factor) {
  public static final int UNNUMBERED = -1;

  private static final Pattern FORM = Pattern.compile("(q|θ|ϑ|theta|th)_?(\\d{1,3})?");

  public static Optional<JointVariable> of(Syntax.Name name) {
    String plain = Normalizer.normalize(name.name(), Normalizer.Form.NFKC);
    Matcher form = FORM.matcher(plain.toLowerCase(Locale.ROOT));
    if (!form.matches()) {
      return Optional.empty();
    }
    int number = form.group(2) == null ? UNNUMBERED : Integer.parseInt(form.group(2));
    return Optional.of(
        new JointVariable(
            name.at(), name.name(), number, !form.group(1).equals("q"), BigFraction.ONE));
  }

  JointVariable times(BigFraction other) {
    return new JointVariable(at, name, number, isAngle, factor.multiply(other));
  }
}
