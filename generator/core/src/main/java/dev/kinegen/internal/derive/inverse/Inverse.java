package dev.kinegen.internal.derive.inverse;

import java.util.List;
import java.util.Optional;

/**
 * An arm's closed forms.
 *
 * @param whyNone why none of them is public, if that is so
 */
public record Inverse(List<ClosedForm> forms, String whyNone) {
  /** Returns the form that the class offers to robot code. */
  public Optional<ClosedForm> main() {
    return forms.stream().filter(ClosedForm::isPublic).findFirst();
  }

  public Optional<Configuration> configuration() {
    return main().flatMap(ClosedForm::configuration);
  }
}
