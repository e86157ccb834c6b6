package dev.kinegen.internal.tasks;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;

/** Finds the frame that {@code --frame} names. */
final class FrameOption {
  private FrameOption() {}

  /** Throws a {@link MisuseException} if the arm has no frame of this name. */
  static NamedFrame find(String name, Description arm) {
    List<String> names = arm.frames().stream().map(NamedFrame::name).toList();
    if (names.contains(name)) {
      return arm.frames().get(names.indexOf(name));
    }
    String remedy =
        Vocabulary.nearest(name, names)
            .map(near -> "did you mean " + Source.quote(near) + "?")
            .orElse(
                names.isEmpty()
                    ? "add it to a row's 'frames'"
                    : "use one of: " + String.join(", ", names));
    throw new MisuseException(
        "there is no named frame %s; %s".formatted(Source.quote(name), remedy));
  }
}
