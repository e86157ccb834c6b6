package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.equations.Equations;
import dev.kinegen.internal.print.equations.Format;
import dev.kinegen.internal.print.equations.Request;
import dev.kinegen.internal.tasks.files.OutputFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints an arm's equations. Each option has a setter, and is off until that is called. */
public final class EquationsTask {
  private final Format format;
  private OptionalInt frame = OptionalInt.empty();
  private boolean numeric;
  private boolean links;
  private boolean jacobian;
  private boolean fragment;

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
      throw new InvalidOptionException(
          "format", "cannot be " + Source.quote(word) + "; use one of: " + words);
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

  /** Asks for the frame of a joint, counted from 1, or with null for the tool's. */
  public EquationsTask frame(@Nullable Integer joint) {
    frame = joint == null ? OptionalInt.empty() : OptionalInt.of(joint);
    return this;
  }

  public EquationsTask numeric(boolean on) {
    numeric = on;
    return this;
  }

  public EquationsTask links(boolean on) {
    links = on;
    return this;
  }

  public EquationsTask jacobian(boolean on) {
    jacobian = on;
    return this;
  }

  public EquationsTask fragment(boolean on) {
    if (on && format != Format.LATEX) {
      throw new InvalidOptionException("fragment", "goes with --format latex");
    }
    fragment = on;
    return this;
  }

  String extension() {
    return format.extension();
  }

  public String print(DescriptionFile input, Consumer<List<Diagnostic>> report) {
    Loaded loaded = input.load();
    int dof = loaded.description().dof();
    if (frame.stream().anyMatch(joint -> joint < 1 || joint > dof)) {
      throw new InvalidOptionException("frame", "must be a joint's number, from 1 to " + dof);
    }
    Request request = new Request(format, numeric, frame, links, jacobian, fragment);
    String text = Equations.print(loaded.description(), request, loaded.diagnostics());
    report.accept(loaded.diagnostics().finish());
    return text;
  }

  public void write(DescriptionFile input, Path output, Consumer<List<Diagnostic>> report) {
    OutputFiles.replace(output, print(input, report), input.path());
  }
}
