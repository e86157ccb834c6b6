package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.equations.Equations;
import dev.kinegen.internal.print.equations.Format;
import dev.kinegen.internal.print.equations.Request;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.tasks.files.OutputFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints an arm's equations. Each option has a setter, and is off until that is called. */
public final class EquationsTask {
  /** The commands that write files with these extensions. */
  private static final Map<String, String> OTHER_COMMANDS =
      Map.of(
          ".urdf", "export",
          ".java", "generate",
          ".c", "generate --language c",
          ".h", "generate --language c",
          ".py", "generate --language python");

  private final Format format;
  private Optional<String> frame = Optional.empty();
  private Optional<String> axes = Optional.empty();
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  private EquationsTask(Format format) {
    this.format = format;
  }

  /** Returns a task for the format of this name, in any letter case. */
  public static EquationsTask inFormat(String word) {
    Map<String, Format> formats = new LinkedHashMap<>();
    for (Format format : Format.values()) {
      formats.put(format.name().toLowerCase(Locale.ROOT), format);
    }
    Format named = formats.get(word.toLowerCase(Locale.ROOT));
    if (named == null) {
      String words = String.join(", ", formats.keySet());
      throw new MisuseException(
          "the format cannot be " + Source.quote(word) + "; use one of: " + words);
    }
    return new EquationsTask(named);
  }

  /** Returns a task for the format that a file's extension suggests, or else for text. */
  public static EquationsTask inFormatOf(@Nullable Path output) {
    String name = String.valueOf(output).toLowerCase(Locale.ROOT);
    return new EquationsTask(
        Arrays.stream(Format.values())
            .filter(format -> name.endsWith("." + format.extension()))
            .findFirst()
            .orElse(Format.TEXT));
  }

  /** Returns a warning if a file's extension suggests that another command was meant. */
  public static Optional<String> warningAbout(Path output) {
    String name = output.toString().toLowerCase(Locale.ROOT);
    return OTHER_COMMANDS.entrySet().stream()
        .filter(other -> name.endsWith(other.getKey()))
        .findFirst()
        .map(
            other ->
                "this wrote equations, not a %s file; for that, use: kinegen %s"
                    .formatted(other.getKey(), other.getValue()));
  }

  /**
   * Asks for the frame of a joint, counted from 1, for a named frame, or with null for the tool's.
   */
  public EquationsTask frame(@Nullable String numberOrName) {
    frame = Optional.ofNullable(numberOrName);
    return this;
  }

  public EquationsTask numeric(boolean on) {
    return set(Flag.NUMERIC, on);
  }

  public EquationsTask links(boolean on) {
    return set(Flag.LINKS, on);
  }

  public EquationsTask jacobian(boolean on) {
    return set(Flag.JACOBIAN, on);
  }

  /**
   * Asks for the Jacobian in the axes of the {@code tool}, the {@code world} or a joint's frame, of
   * which the base's is 0. Null asks for nothing.
   */
  public EquationsTask jacobianIn(@Nullable String wordOrNumber) {
    axes = Optional.ofNullable(wordOrNumber).map(text -> text.toLowerCase(Locale.ROOT));
    return this;
  }

  public EquationsTask singularities(boolean on) {
    return set(Flag.SINGULARITIES, on);
  }

  public EquationsTask inverse(boolean on) {
    return set(Flag.INVERSE, on);
  }

  public EquationsTask dynamics(boolean on) {
    return set(Flag.DYNAMICS, on);
  }

  /** Asks for the dynamics, with the Coriolis matrix. */
  public EquationsTask coriolis(boolean on) {
    return set(Flag.CORIOLIS, on);
  }

  public EquationsTask fragment(boolean on) {
    if (on && format != Format.LATEX) {
      throw new MisuseException("--fragment goes with --format latex");
    }
    return set(Flag.FRAGMENT, on);
  }

  String extension() {
    return format.extension();
  }

  public String print(DescriptionFile input, Consumer<List<Diagnostic>> report) {
    Loaded loaded = input.load();
    Optional<Request.Frame> wanted = frame.map(text -> find(text, loaded.description()));
    Set<Flag> all = EnumSet.copyOf(flags);
    axes.ifPresent(unused -> all.add(Flag.JACOBIAN));
    if (all.contains(Flag.CORIOLIS)) {
      all.add(Flag.DYNAMICS);
    }
    if (frame.isPresent() && all.contains(Flag.DYNAMICS)) {
      String option = flags.contains(Flag.DYNAMICS) ? "--dynamics" : "--coriolis";
      throw new MisuseException(option + " is of the whole arm, so it does not go with --frame");
    }
    Request request =
        new Request(
            format, wanted, axes.flatMap(text -> axes(text, loaded.description(), wanted)), all);
    String text = Equations.print(loaded.description(), request, loaded.diagnostics());
    report.accept(loaded.diagnostics().finish());
    return text;
  }

  public void write(DescriptionFile input, Path output, Consumer<List<Diagnostic>> report) {
    OutputFiles.replace(output, print(input, report), input.path());
  }

  private static Request.Frame find(String frame, Description arm) {
    if (!frame.matches("[-+]?\\d{1,9}")) {
      return Request.Frame.of(FrameOption.find(frame, arm), arm);
    }
    int joint = Integer.parseInt(frame);
    if (joint < 1 || joint > arm.dof()) {
      throw new MisuseException(
          "--frame must be a frame's name or a joint's number, from 1 to " + arm.dof());
    }
    return Request.Frame.of(joint, arm);
  }

  private static Optional<Request.Axes> axes(
      String text, Description arm, Optional<Request.Frame> frame) {
    if (text.equals("world")) {
      return Optional.empty();
    }
    if (text.equals("tool")) {
      return Optional.of(new Request.Axes(OptionalInt.empty()));
    }
    List<Row> rows = frame.map(Request.Frame::arm).orElse(arm).rows();
    long last = arm.joints().stream().takeWhile(rows::contains).count();
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > last) {
      throw new MisuseException(
          "the Jacobian of %s cannot be in the axes of %s; use tool, world, or a frame's number from 0 to %s"
                  .formatted(Source.quote(arm.name()), Source.quote(text), last)
              + (frame.isPresent() ? ", as the arm ends at --frame" : ""));
    }
    return Optional.of(new Request.Axes(OptionalInt.of(Integer.parseInt(text))));
  }

  private EquationsTask set(Flag flag, boolean on) {
    if (on) {
      flags.add(flag);
    } else {
      flags.remove(flag);
    }
    return this;
  }
}
