package dev.kinegen;

import dev.kinegen.internal.input.description.PackageNames;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to compile a description. Immutable. */
public final class Options {
  /** The description's own package, no Vector API, and warnings that stay warnings. */
  public static final Options DEFAULT = new Options(null, false, false);

  private final @Nullable String packageName;
  private final boolean simd;
  private final boolean strict;

  private Options(@Nullable String packageName, boolean simd, boolean strict) {
    this.packageName = packageName;
    this.simd = simd;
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
    return new Options(name, simd, strict);
  }

  /** Returns these options with or without a Vector API form of {@code forwardBatch}. */
  public Options withSimd(boolean on) {
    return new Options(packageName, on, strict);
  }

  /** Returns these options with warnings as errors, or not. */
  public Options withStrict(boolean on) {
    return new Options(packageName, simd, on);
  }

  Optional<String> packageName() {
    return Optional.ofNullable(packageName);
  }

  boolean simd() {
    return simd;
  }

  boolean strict() {
    return strict;
  }
}
