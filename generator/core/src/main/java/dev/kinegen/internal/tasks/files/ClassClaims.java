package dev.kinegen.internal.tasks.files;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Finds descriptions that give the same class, even if only on a file system that ignores case. */
public final class ClassClaims {
  private final Map<String, Path> owners = new HashMap<>();

  /** Records a description's class, or throws {@link InvalidInputException} if another has it. */
  public void claim(String qualifiedName, Path file) {
    Path owner = owners.putIfAbsent(qualifiedName.toLowerCase(Locale.ROOT), file);
    if (owner != null) {
      Description arm = Loaded.from(file, false, Map.of()).description();
      throw arm.source()
          .refusal(
              arm.nameAt(),
              "this gives the same class, %s, as %s; give one of them another 'name' or package"
                  .formatted(qualifiedName, owner));
    }
  }
}
