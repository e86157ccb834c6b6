package dev.kinegen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.print.java.ClassNames;
import dev.kinegen.internal.print.java.ClassPrinter;
import dev.kinegen.runtime.Kinematics;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;

/** Compiles generated source as a user would, and loads it. */
public final class Javac {
  private static final List<String> JAVA_8 =
      List.of("--release", "8", "-Xlint:all,-options,-path", "-Xdoclint:all,-missing", "-Werror");

  private static final Map<String, Kinematics> SAMPLES = new HashMap<>();

  private final Path folder;

  /** Compiles classes, given by their simple names. */
  public Javac(Map<String, String> sources) {
    this(sources, JAVA_8, runtime());
  }

  private Javac(Map<String, String> sources, List<String> flags, String classPath) {
    List<String> arguments = new ArrayList<>(flags);
    try {
      folder = Files.createTempDirectory(Files.createDirectories(Path.of("target/javac")), "");
      arguments.addAll(List.of("-encoding", "US-ASCII", "-cp", classPath, "-d", folder.toString()));
      for (Map.Entry<String, String> source : sources.entrySet()) {
        arguments.add(
            Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                .toString());
      }
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    run("javac", arguments);
  }

  /** Compiles classes with nothing on the class path. */
  public static Javac withoutTheRuntime(Map<String, String> sources) {
    return new Javac(sources, JAVA_8, "target/no-classes");
  }

  /** Compiles classes that may call kinegen itself. */
  public static Javac againstTheCompiler(Map<String, String> sources) {
    return new Javac(sources, List.of("-proc:none"), System.getProperty("java.class.path"));
  }

  private static String runtime() {
    try {
      return Path.of(Kinematics.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the class of a sample, which is built only once. */
  public static Kinematics sample(String name) {
    return SAMPLES.computeIfAbsent(name, unused -> build(Arms.sample(name)));
  }

  /** Generates, compiles and constructs an arm. */
  public static Kinematics build(String description, double... arguments) {
    return build(Arms.compile(description), arguments);
  }

  public static Kinematics build(Compilation arm, double... arguments) {
    String name = ClassNames.of(arm.description().name());
    return (Kinematics)
        new Javac(Map.of(name, ClassPrinter.print(arm, "arms")))
            .construct("arms." + name, arguments);
  }

  public Object construct(String name, double... arguments) {
    try {
      ClassLoader loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
      var constructor = loader.loadClass(name).getConstructors()[0];
      return constructor.newInstance(
          constructor.isVarArgs()
              ? new Object[] {arguments}
              : Arrays.stream(arguments).boxed().toArray());
    } catch (InvocationTargetException e) {
      throw (RuntimeException) e.getCause();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the bytecode of a class, as text. */
  public String disassemble(String name) {
    return run("javap", List.of("-p", "-c", "-cp", folder.toString(), name));
  }

  private static String run(String tool, List<String> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output);
    int status =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as("%s: %s", tool, output).isZero();
    return output.toString();
  }

  Path folder() {
    return folder;
  }
}
