package dev.kinegen.internal.importing.script.values;

import dev.kinegen.internal.importing.script.syntax.ScriptStatement;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.runtime.Pose;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What an expression stands for. Only a {@link MutableObject} can change. */
public sealed interface Datum
    permits Numeric,
        MutableObject,
        Datum.Formula,
        Datum.Text,
        Datum.None,
        Datum.Matrix,
        Datum.Struct,
        Datum.Slice,
        Datum.Transform,
        Datum.ExternalName,
        Datum.Function,
        Datum.Type,
        Datum.Unknown {

  /** An expression in symbols, as a description would write it. */
  record Formula(String text, List<String> symbols) implements Datum {
    public boolean isSymbol() {
      return symbols.contains(text);
    }
  }

  /** A text. */
  record Text(String text) implements Datum {}

  /** Python's {@code None}. */
  record None() implements Datum {}

  /** Rows of equal length: a MATLAB array, or what a Python list holds at one moment. */
  record Matrix(List<List<Datum>> rows) implements Datum {
    public static Matrix row(List<? extends Datum> items) {
      return new Matrix(items.isEmpty() ? List.of() : List.of(List.copyOf(items)));
    }

    public int height() {
      return rows.size();
    }

    public int width() {
      return rows.isEmpty() ? 0 : rows.get(0).size();
    }

    public Matrix transposed() {
      return new Matrix(
          IntStream.range(0, width())
              .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
              .toList());
    }

    /** Returns the elements column by column, as MATLAB counts them. */
    public List<Datum> items() {
      return height() == 1
          ? rows.get(0)
          : transposed().rows.stream().flatMap(List::stream).toList();
    }
  }

  /** A MATLAB structure. */
  record Struct(Map<String, Datum> fields) implements Datum {}

  /** What stands between the colons of a Python index. */
  record Slice(List<Datum> ends) implements Datum {}

  /** A rigid motion. In Python, {@code *} composes only those that are {@code SE3} objects. */
  record Transform(Pose pose, boolean isObject) implements Datum {}

  /** A name that the script does not define, with those of the modules that it is in. */
  record ExternalName(String path) implements Datum {
    public String name() {
      return path.substring(path.lastIndexOf('.') + 1);
    }
  }

  /** One of the script's functions, with its parameters' defaults and the scope that it sees. */
  record Function(ScriptStatement.Routine routine, List<Datum> defaults, MutableObject scope)
      implements Datum {}

  /** One of the script's classes. */
  record Type(String name, MutableObject members, Datum base) implements Datum {}

  /**
   * What cannot be told without running the script.
   *
   * @param reason completes "it depends on"
   * @param mayBeArm whether it may be a link or an arm, which a write through it would change
   */
  record Unknown(Position at, String reason, boolean mayBeArm) implements Datum {
    public static Unknown computed(Position at) {
      return new Unknown(at, "a computation that is not followed", false);
    }
  }
}
