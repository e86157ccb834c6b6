package dev.kinegen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compiler with one piece of its source changed, in a class loader of its own. */
public final class Mutant extends ClassLoader {
  private final Javac changed;

  /**
   * Plants a fault.
   *
   * @param type a class below {@code dev.kinegen.internal}, as in {@code listing/Signs}
   * @param sound text that its source has once, whatever its spacing
   */
  public Mutant(String type, String sound, String faulty) {
    super(Mutant.class.getClassLoader());
    String source =
        Arms.text(
            Arms.ROOT.resolve(
                "generator/core/src/main/java/dev/kinegen/internal/" + type + ".java"));
    Pattern place =
        Pattern.compile(
            Stream.of(sound.split(" ", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("\\s*")));
    assertThat(place.matcher(source).results()).as("%s in %s", sound, type).hasSize(1);
    String mutated =
        place
            .matcher(source)
            .replaceFirst(Matcher.quoteReplacement(faulty))
            .replaceAll("\\P{ASCII}", "?");
    changed = Javac.againstTheCompiler(Map.of(Path.of(type).getFileName().toString(), mutated));
  }

  /** Compiles a description as {@code generate} does, and returns the warnings. */
  public String generate(Path file) throws ReflectiveOperationException {
    Class<?> options = loadClass(Options.class.getName());
    Object source =
        loadClass(Kinegen.class.getName())
            .getMethod("compile", Path.class, options)
            .invoke(null, file, options.getField("DEFAULT").get(null));
    return source.getClass().getMethod("diagnostics").invoke(source).toString();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("dev.kinegen.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    String file = name.replace('.', '/') + ".class";
    Path own = changed.folder().resolve(file);
    try (InputStream in =
        Files.exists(own) ? Files.newInputStream(own) : getResourceAsStream(file)) {
      byte[] bytes = in.readAllBytes();
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
