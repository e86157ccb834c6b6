package dev.kinegen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.java.ClassPrinter;
import dev.kinegen.internal.print.java.JavaDialect;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Descriptions for tests. */
public final class Arms {
  public static final Path ROOT = Path.of(System.getProperty("kinegen.root")).normalize();
  public static final String DEGREES = "convention: standard\nunits: {length: m, angle: deg}\n";

  private Arms() {}

  public static Loaded load(String text) {
    return load(text.getBytes(StandardCharsets.UTF_8));
  }

  public static Loaded load(byte[] bytes) {
    return Loaded.from(Source.of("arm.yaml", bytes), false, Map.of());
  }

  public static Description read(String text) {
    return load(text).description();
  }

  public static String sample(String name) {
    return text(ROOT.resolve("samples/arms/" + name + ".yaml"));
  }

  public static List<String> sampleNames() {
    return files("samples/arms").stream()
        .map(file -> file.getFileName().toString().replace(".yaml", ""))
        .toList();
  }

  public static List<Path> files(String folder) {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] pose(String text, double... q) {
    return new ReferenceArm(read(text)).pose(q).toArray();
  }

  public static Compilation compile(String text) {
    Loaded loaded = load(text);
    Compilation arm =
        Compiler.compile(loaded.description(), JavaDialect.JAVA, loaded.diagnostics());
    assertThat(loaded.diagnostics().finish())
        .noneMatch(d -> d.message().contains("inverse is left out"));
    return arm;
  }

  public static String source(String text) {
    return ClassPrinter.print(compile(text), "arms");
  }

  /** Returns joint values within the limits, or within half a turn or a metre. */
  public static double[] posture(Kinematics arm, Random random) {
    return arm.joints().stream()
        .mapToDouble(
            joint ->
                Double.isFinite(joint.lower() + joint.upper())
                    ? random.nextDouble(joint.lower(), joint.upper())
                    : random.nextDouble(-1, 1)
                        * (joint.type() == Joint.Type.REVOLUTE ? Math.PI : 1))
        .toArray();
  }

  /** Returns a posture whose angles are multiples of 45°, or on their limits. */
  public static double[] squarePosture(Kinematics arm, Random random) {
    double[] q = posture(arm, random);
    for (int i = 0; i < q.length; i++) {
      Joint joint = arm.joints().get(i);
      double eighths = Math.rint(q[i] * 4 / Math.PI) * Math.PI / 4 + 0.0; // and never -0.0
      if (joint.type() == Joint.Type.REVOLUTE) {
        q[i] = Math.max(joint.lower(), Math.min(joint.upper(), eighths));
      }
    }
    return q;
  }

  public static double[] radians(double... degrees) {
    return Arrays.stream(degrees).map(Math::toRadians).toArray();
  }

  public static double[] middle(Kinematics arm) {
    return arm.joints().stream()
        .mapToDouble(joint -> (joint.lower() + joint.upper()) / 2)
        .map(middle -> Double.isFinite(middle) ? middle : 0)
        .toArray();
  }

  public static boolean isWithinLimits(Kinematics arm, double[] q) {
    return IntStream.range(0, q.length)
        .allMatch(i -> q[i] >= arm.joints().get(i).lower() && q[i] <= arm.joints().get(i).upper());
  }

  public static double gap(double[] a, double[] b) {
    return IntStream.range(0, b.length)
        .mapToDouble(i -> Math.abs(a[i] - b[i]))
        .reduce(0, Math::max);
  }
}
