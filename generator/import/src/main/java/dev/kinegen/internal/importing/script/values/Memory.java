package dev.kinegen.internal.importing.script.values;

import dev.kinegen.internal.importing.script.values.Datum.Matrix;
import dev.kinegen.internal.importing.script.values.Datum.Unknown;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes and changes every {@link MutableObject}. That lets code be followed which may or may not
 * run: all that it wrote is unknown afterwards.
 */
public final class Memory {
  public static final int MOST_ELEMENTS = 2000;

  private static final int MOST_STEPS = 1_000_000;

  /** How deep nested lists are searched; a list may contain itself. */
  private static final int DEEPEST_LIST = 3;

  private record Slot(MutableObject object, String field) {}

  private record Write(Slot slot, Optional<Datum> before) {}

  /** The numbers of writes and of objects at the start of code that may not run. */
  public record Checkpoint(int writes, int objectCount) {}

  private final List<MutableObject> arms = new ArrayList<>();
  private final List<MutableObject> links = new ArrayList<>();
  private final List<Write> writes = new ArrayList<>();
  private int objectCount;
  private int steps;

  public MutableObject create(Kind kind, Position at) {
    MutableObject object = new MutableObject(kind, at, objectCount++);
    if (kind == Kind.LINK) {
      links.add(object);
    }
    return object;
  }

  /** Returns a copy of a link, or anything else as it is. */
  public Datum copyOfLink(Datum value) {
    if (!(value instanceof MutableObject link && link.is(Kind.LINK))) {
      return value;
    }
    countWork(link.at, link.fields.size());
    MutableObject copy = create(Kind.LINK, link.at);
    copy.fields.putAll(link.fields);
    copy.warnings.putAll(link.warnings);
    return copy;
  }

  public Datum list(Kind kind, Position at, List<? extends Datum> items) {
    countWork(at, items.size());
    MutableObject list = create(kind, at);
    list.fields.put(
        MutableObject.ITEMS,
        items.size() > MOST_ELEMENTS ? Unknown.computed(at) : Matrix.row(items));
    return list;
  }

  /** Makes an object an arm, as the Toolbox's constructor does. */
  public void makeArm(MutableObject object, Position at) {
    object.kind = Kind.ARM;
    object.at = at;
    if (!arms.contains(object)) {
      arms.add(object);
    }
    countWork(at, arms.size());
  }

  /**
   * Returns the arms so far, in their order. Those that are removed from the list are forgotten.
   */
  public List<MutableObject> arms() {
    return arms;
  }

  public void set(MutableObject object, String field, Datum value) {
    writes.add(new Write(new Slot(object, field), object.get(field)));
    object.fields.put(field, value);
    countWork(object.at, 1);
  }

  /** Keeps a warning for when the object is imported. It stays though its code may not run. */
  public void warn(MutableObject object, Position at, String message) {
    object.warnings.putIfAbsent(message, at);
  }

  public void remove(MutableObject object, String field) {
    writes.add(new Write(new Slot(object, field), object.get(field)));
    object.fields.remove(field);
  }

  /** Makes a field unknown. A field that is unknown already keeps its first reason. */
  public void invalidate(MutableObject object, String field, Position at, String reason) {
    set(object, field, invalidated(object.get(field), Optional.empty(), at, reason));
  }

  /** Returns every link and arm, which a write through something unknown may reach. */
  public List<MutableObject> linksAndArms(Position at) {
    countWork(at, links.size());
    return Stream.concat(links.stream(), arms.stream()).toList();
  }

  public Checkpoint checkpoint() {
    return new Checkpoint(writes.size(), objectCount);
  }

  /**
   * Makes unknown every field written since a checkpoint, in objects that existed then.
   *
   * @return whether any of those fields was known before
   */
  public boolean invalidateSince(Checkpoint checkpoint, Position at, String reason) {
    Map<Slot, Optional<Datum>> before = new LinkedHashMap<>();
    countWork(at, writes.size() - checkpoint.writes());
    for (Write write : writes.subList(checkpoint.writes(), writes.size())) {
      if (write.slot().object().serial < checkpoint.objectCount()) {
        before.putIfAbsent(write.slot(), write.before());
      }
    }
    before.forEach(
        (slot, old) ->
            slot.object()
                .fields
                .put(slot.field(), invalidated(slot.object().get(slot.field()), old, at, reason)));
    return before.values().stream()
        .anyMatch(old -> old.filter(Unknown.class::isInstance).isEmpty());
  }

  private Unknown invalidated(
      Optional<Datum> now, Optional<Datum> before, Position at, String reason) {
    boolean mayBeArm =
        Stream.concat(now.stream(), before.stream()).anyMatch(value -> mayHoldArm(at, value));
    return before.or(() -> now).orElse(null) instanceof Unknown first
            && now.filter(first::equals).isPresent()
        ? new Unknown(first.at(), first.reason(), mayBeArm)
        : new Unknown(at, reason, mayBeArm);
  }

  /**
   * Returns the result of a step that is not followed: unknown for its operands' reason, if any.
   */
  public Unknown unknown(Position at, List<? extends Datum> operands) {
    Unknown cause =
        operands.stream()
            .flatMap(operand -> causeIn(at, operand).stream())
            .findFirst()
            .orElse(Unknown.computed(at));
    return new Unknown(
        cause.at(), cause.reason(), operands.stream().anyMatch(operand -> mayHoldArm(at, operand)));
  }

  private static Optional<Unknown> causeIn(Position at, Datum value) {
    if (value instanceof Datum.ExternalName outside) {
      return Optional.of(
          new Unknown(at, Source.quote(outside.path()) + ", which this file does not set", false));
    }
    Datum inner =
        value instanceof MutableObject list ? list.get(MutableObject.ITEMS).orElse(value) : value;
    return inner instanceof Unknown unknown ? Optional.of(unknown) : Optional.empty();
  }

  public boolean mayHoldArm(Position at, Datum value) {
    return within(at, value).stream()
        .anyMatch(
            part ->
                (part instanceof MutableObject object && object.is(Kind.LINK, Kind.ARM))
                    || (part instanceof Unknown unknown && unknown.mayBeArm()));
  }

  /** Returns a value and those in it. */
  public List<Datum> within(Position at, Datum value) {
    List<Datum> all = new ArrayList<>(List.of(value));
    for (int depth = 0, from = 0; depth < DEEPEST_LIST; depth++) {
      for (int to = all.size(); from < to; from++) {
        Collection<Datum> parts = parts(all.get(from));
        countWork(at, parts.size());
        all.addAll(parts);
      }
    }
    return all;
  }

  private static Collection<Datum> parts(Datum value) {
    if (value instanceof MutableObject object && object.is(Kind.LIST, Kind.ARRAY, Kind.OBJECT)) {
      return object.get(MutableObject.ITEMS).orElse(null) instanceof Matrix items
          ? items.items()
          : object.fields.values();
    }
    return value instanceof Datum.Struct struct
        ? struct.fields().values()
        : value instanceof Matrix matrix ? matrix.items() : List.of();
  }

  /** Returns the elements of a matrix, a list or an array, if they are known. */
  public static Optional<List<Datum>> items(Datum value) {
    Datum inner =
        value instanceof MutableObject list ? list.get(MutableObject.ITEMS).orElse(value) : value;
    return inner instanceof Matrix matrix ? Optional.of(matrix.items()) : Optional.empty();
  }

  /** Counts work, and throws a {@link Problem} when there has been too much. */
  public void countWork(Position at, int work) {
    steps += work;
    if (steps > MOST_STEPS) {
      throw new Problem(at, "the script computes too much to follow; keep only the arm in it");
    }
  }
}
