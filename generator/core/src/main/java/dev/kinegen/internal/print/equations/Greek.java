package dev.kinegen.internal.print.equations;

import java.util.List;
import java.util.Optional;

/** The Greek letters, by their names in LaTeX. */
final class Greek {
  private static final String SMALL = "αβγδεζηθικλμνξπρστυϕχψω";
  private static final String OTHERS = "φςΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon phi chi psi omega varphi varsigma"
                  + " Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
              .split(" ", -1));

  // LaTeX has no names for the letters that look like Latin ones.
  private static final String UNNAMED = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
  private static final String LOOKALIKES = "ABEZHIKMNOPTXo";

  private Greek() {}

  /** Returns the letter that a word such as {@code alpha} or {@code Delta} names. */
  static Optional<String> letter(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of((SMALL + OTHERS).substring(index, index + 1));
  }

  /** Returns a character in LaTeX's math mode, if it is a Greek letter. */
  static Optional<String> latex(int c) {
    int index = (SMALL + OTHERS).indexOf(c);
    if (index >= 0) {
      return Optional.of("\\" + NAMES.get(index));
    }
    index = UNNAMED.indexOf(c);
    return index < 0 ? Optional.empty() : Optional.of("\\mathrm{" + LOOKALIKES.charAt(index) + "}");
  }
}
