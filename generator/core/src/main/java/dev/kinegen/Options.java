package dev.kinegen;

import dev.kinegen.internal.input.description.PackageNames;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to compile a description. Immutable. */
public final class Options {
  /** The description's own package, and warnings that stay warnings. */
  public static final Options DEFAULT = new Options(null, false);

  private final @Nullable String packageName;
  private final boolean strict;

  private Options(@Nullable String packageName, boolean strict) {
    this.packageName = packageName;
    this.strict = strict;
  }

  /**
   * Returns these options with a package that overrides the description's.
   *
   * @throws IllegalArgumentException if it is not a usable Java package
   */
  public Options withPackage(String name) {
    PackageNames.fault(name)
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException(fault);
            });
    return new Options(name, strict);
  }

  /**
   * Returns these options: every batch runs on vector instructions, so there is nothing to ask for.
   */
  public Options withSimd(boolean on) {
    return this;
  }

  /** Returns these options with warnings as errors, or not. */
  public Options withStrict(boolean on) {
    return new Options(packageName, on);
  }

  Optional<String> packageName() {
    return Optional.ofNullable(packageName);
  }

  boolean strict() {
    return strict;
  }
}
