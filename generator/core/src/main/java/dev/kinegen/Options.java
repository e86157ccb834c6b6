package dev.kinegen;

import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.input.description.PackageNames;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to compile a description. Immutable. */
public final class Options {
  /** All methods, over the runtime; the description's own package; warnings that stay warnings. */
  public static final Options DEFAULT = new Options(null, false, Contents.DEFAULT);

  private final @Nullable String packageName;
  private final boolean strict;
  private final Contents contents;

  private Options(@Nullable String packageName, boolean strict, Contents contents) {
    this.packageName = packageName;
    this.strict = strict;
    this.contents = contents;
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
    return new Options(name, strict, contents);
  }

  /**
   * Returns these options: every batch runs on vector instructions, so there is nothing to ask for.
   */
  public Options withSimd(boolean on) {
    return this;
  }

  /** Returns these options with warnings as errors, or not. */
  public Options withStrict(boolean on) {
    return new Options(packageName, on, contents);
  }

  /**
   * Returns these options with only the named methods, and {@code forward}. The class implements
   * each interface whose methods it still has. {@code inverse} names all closed-form inverses. A
   * named frame's methods go by their own names, such as {@code cameraPose}.
   *
   * @throws IllegalArgumentException if no arm has a method of such a name
   */
  public Options withMethods(String... names) {
    return new Options(packageName, strict, contents.withMethods(List.of(names)));
  }

  /** Returns these options for a class that needs no runtime and has no interface, or not. */
  public Options withStandalone(boolean on) {
    return new Options(packageName, strict, contents.withStandalone(on));
  }

  Contents contents() {
    return contents;
  }

  Optional<String> packageName() {
    return Optional.ofNullable(packageName);
  }

  boolean strict() {
    return strict;
  }
}
