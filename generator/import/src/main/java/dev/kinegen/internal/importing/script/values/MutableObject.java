package dev.kinegen.internal.importing.script.values;

import dev.kinegen.internal.input.source.Position;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An object whose fields a script can change through any of its aliases. See {@link Memory}. */
public final class MutableObject implements Datum {
  /** The kinds of object. */
  public enum Kind {
    LINK,
    ARM,
    LIST,
    /** A NumPy array, which unlike a list does arithmetic on its elements. */
    ARRAY,
    /** An instance, a dictionary, or a scope of variables. */
    OBJECT
  }

  /** The field of a list or an array. This and those below are named as no script can name one. */
  public static final String ITEMS = "(items)";

  /** Why something may have changed in a way that is not known. */
  public static final String UNKNOWN_CHANGE = "(unknown change)";

  final Map<String, Datum> fields = new LinkedHashMap<>();
  final Map<String, Position> warnings = new LinkedHashMap<>();
  final int serial;
  Kind kind;
  Position at;

  MutableObject(Kind kind, Position at, int serial) {
    this.kind = kind;
    this.at = at;
    this.serial = serial;
  }

  public boolean is(Kind... kinds) {
    return List.of(kinds).contains(kind);
  }

  /** Returns where it was made. */
  public Position at() {
    return at;
  }

  public Optional<Datum> get(String field) {
    return Optional.ofNullable(fields.get(field));
  }

  public List<String> fieldNames() {
    return List.copyOf(fields.keySet());
  }

  /** Returns each warning that is due if the object is imported, and its place. */
  public Map<String, Position> warnings() {
    return Collections.unmodifiableMap(warnings);
  }
}
