package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Source;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** What a description, a flag or a folder may give as the Java package. */
public final class PackageNames {
  public static final String DEFAULT = "kinematics";

  private PackageNames() {}

  /** Returns what is wrong with a package name, and the remedy. */
  public static Optional<String> fault(String name) {
    boolean valid =
        name.length() <= 200
            && name.matches("[A-Za-z0-9_.]+")
            && SourceVersion.isName(name, SourceVersion.RELEASE_17)
            && !name.matches("java(\\..*)?");
    return valid
        ? Optional.empty()
        : Optional.of(
            Source.quote(name)
                + " is not a usable Java package; write one such as com.acme.arm, in ASCII and"
                + " without Java keywords");
  }
}
