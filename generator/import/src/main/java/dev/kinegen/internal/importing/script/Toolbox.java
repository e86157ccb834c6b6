package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.syntax.Language;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.Matrix;
import dev.kinegen.internal.importing.script.values.Datum.Text;
import dev.kinegen.internal.importing.script.values.Datum.Unknown;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.runtime.Pose;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes and changes links and arms as the Toolbox's classes do. Their fields have its names. */
record Toolbox(Memory memory, Language language) {
  static final String LINKS = "links";

  /** The variable that an arm was first given to. */
  static final String VARIABLE = "(variable)";

  /** Marks a base or a tool that replaced another. */
  static final String REPLACED = "(replaced)";

  private static final Pattern MATLAB_LINK = Pattern.compile("Link|(Revolute|Prismatic)(MDH)?");
  private static final Pattern PYTHON_LINK = Pattern.compile("DHLink|(Revolute|Prismatic)M?DH");
  private static final List<String> VECTOR = List.of("theta", "d", "a", "alpha", "sigma", "offset");
  private static final List<String> AFTER_THE_FIRST =
      List.of("a", "alpha", "offset", "qlim", "flip");
  private static final Map<String, Map.Entry<String, Numeric>> FLAGS =
      Map.of(
          "standard", Map.entry("mdh", Numeric.ZERO),
          "sta", Map.entry("mdh", Numeric.ZERO),
          "modified", Map.entry("mdh", Numeric.ONE),
          "mod", Map.entry("mdh", Numeric.ONE),
          "revolute", Map.entry("sigma", Numeric.ZERO),
          "prismatic", Map.entry("sigma", Numeric.ONE),
          "flip", Map.entry("flip", Numeric.ONE),
          "noflip", Map.entry("flip", Numeric.ZERO),
          "sym", Map.entry("symbolic", Numeric.ONE),
          "nofast", Map.entry("fast", Numeric.ZERO));

  boolean makesLink(String name) {
    return (language == Language.MATLAB ? MATLAB_LINK : PYTHON_LINK).matcher(name).matches();
  }

  boolean makesArm(String name) {
    return name.matches("SerialLink|DHRobot");
  }

  Datum link(String name, Call call) {
    if (name.equals("Link")
        && call.positional().size() == 1
        && PythonSemantics.is(call.positional().get(0), Kind.LINK)) {
      return memory.copyOfLink(call.positional().get(0));
    }
    MutableObject link = memory.create(Kind.LINK, call.at());
    boolean slides = name.startsWith("Prismatic");
    Map<String, Datum> fields = new LinkedHashMap<>();
    if (language == Language.PYTHON) {
      List<String> order =
          Stream.concat(Stream.of(slides ? "theta" : "d"), AFTER_THE_FIRST.stream()).toList();
      if (call.positional().size() > (name.equals("DHLink") ? 0 : order.size())) {
        return new Unknown(call.at(), "arguments without names, whose order is not known", true);
      }
      IntStream.range(0, call.positional().size())
          .forEach(i -> fields.put(order.get(i), call.positional().get(i)));
      fields.putAll(call.named());
    } else if (call.positional().isEmpty() || call.positional().get(0) instanceof Text) {
      Optional<Unknown> fault = options(link, call, fields);
      if (fault.isPresent()
          || (name.equals("Link")
              && fields.containsKey("theta")
              && fields.containsKey("d")
              && !fields.containsKey("sigma"))) {
        return fault.orElse(
            new Unknown(
                call.at(),
                "a link with both 'theta' and 'd', so that neither is its variable",
                true));
      }
      // A link with a constant theta is prismatic.
      fields.putIfAbsent("sigma", Numeric.of(fields.containsKey("theta")));
    } else {
      Optional<Unknown> fault = vector(link, call, fields);
      if (fault.isPresent()) {
        return fault.get();
      }
    }
    if (!name.endsWith("Link")) {
      fields.put("sigma", Numeric.of(slides));
    }
    if (name.endsWith("MDH")) {
      fields.put("mdh", Numeric.ONE);
    }
    fields.forEach((field, value) -> set(call.at(), link, field, value));
    return link;
  }

  /** Reads {@code Link([theta d a alpha sigma offset])}. Longer vectors hold dynamics instead. */
  private Optional<Unknown> vector(MutableObject link, Call call, Map<String, Datum> fields) {
    List<Datum> values = Memory.items(call.positional().get(0)).orElse(List.of());
    if (values.size() < 4) {
      return Optional.of(
          values.isEmpty()
              ? memory.unknown(call.at(), call.positional())
              : new Unknown(
                  call.at(), "a link with fewer values than theta, d, a and alpha", true));
    }
    IntStream.range(0, values.size() > VECTOR.size() ? VECTOR.size() - 1 : values.size())
        .forEach(i -> fields.put(VECTOR.get(i), values.get(i)));
    if (values.size() > VECTOR.size()) {
      dynamics(call.at(), values, fields);
    }
    Map<String, Datum> options = new LinkedHashMap<>();
    Optional<Unknown> fault = options(link, call.withoutFirst(), options);
    Optional.ofNullable(options.remove("mdh")).ifPresent(mdh -> fields.put("mdh", mdh));
    options
        .entrySet()
        .removeIf(
            option ->
                option.getValue().equals(fields.getOrDefault(option.getKey(), Numeric.ZERO))
                    || !option.getKey().matches("a|alpha|d|theta|offset|sigma|flip|qlim"));
    if (!options.isEmpty()) {
      memory.warn(
          link, call.at(), ignored(String.join(", ", options.keySet()).replace("sigma", "type")));
    }
    return fault;
  }

  private static String ignored(String options) {
    return Source.quote(options)
        + " is ignored here, as the Toolbox ignores it in this form of the call; set it on the link"
        + " itself";
  }

  /** After sigma come m, three of r and six of I; Jm, G and the friction may follow. */
  private static void dynamics(Position at, List<Datum> values, Map<String, Datum> fields) {
    if (values.size() < 15) {
      fields.put("m", new Unknown(at, "a vector that is too short for m, r and I", false));
      return;
    }
    fields.put("m", values.get(5));
    fields.put("r", Matrix.row(values.subList(6, 9)));
    fields.put("I", Matrix.row(values.subList(9, 15)));
    fields.put("Jm", values.size() > 15 ? values.get(15) : Numeric.ZERO);
    fields.put("G", values.size() > 16 ? values.get(16) : Numeric.ONE);
  }

  /** Reads MATLAB's flags and its pairs of a name and a value. Returns why not, if it cannot. */
  private Optional<Unknown> options(MutableObject owner, Call call, Map<String, Datum> fields) {
    for (Iterator<Datum> next = call.positional().iterator(); next.hasNext(); ) {
      Datum word = next.next();
      Map.Entry<String, Numeric> flag =
          word instanceof Text text ? FLAGS.get(text.text().toLowerCase(Locale.ROOT)) : null;
      if (flag != null) {
        fields.put(flag.getKey(), flag.getValue());
        if (word.equals(new Text("mod"))) {
          memory.warn(
              owner,
              call.at(),
              "'mod' is read as modified, as in Toolbox 9, but Toolbox 10 ignores it; write"
                  + " 'modified' or 'standard'");
        }
      } else if (word instanceof Text name && next.hasNext()) {
        fields.put(name.text(), next.next());
      } else {
        return Optional.of(
            word instanceof Unknown || word instanceof Datum.ExternalName
                ? memory.unknown(call.at(), List.of(word))
                : new Unknown(call.at(), "an option that is not understood", true));
      }
    }
    return Optional.empty();
  }

  /** Makes an object an arm of the links that a call gives. */
  MutableObject arm(MutableObject arm, Call call) {
    Position at = call.at();
    memory.makeArm(arm, at);
    Map<String, Datum> options = new LinkedHashMap<>(call.named());
    Optional<Unknown> fault =
        language == Language.MATLAB
            ? options(arm, call.withoutFirst(), options)
            : Optional.of(
                    new Unknown(at, "arguments without names, whose order is not known", true))
                .filter(unused -> call.positional().size() > 1);
    Optional<Datum> named = Optional.ofNullable(options.remove(LINKS));
    Datum given =
        call.positional().stream().findFirst().or(() -> named).orElse(Matrix.row(List.of()));
    boolean isModified = Numeric.ONE.equals(options.remove("mdh"));
    boolean isTable =
        given instanceof Matrix table && table.width() >= 4 && !memory.mayHoldArm(at, table);
    Datum links =
        isTable
            ? Matrix.row(
                ((Matrix) given)
                    .rows().stream()
                        .map(
                            row ->
                                link(
                                    "Link",
                                    Call.of(
                                        at,
                                        Matrix.row(row),
                                        new Text(isModified ? "modified" : "standard"))))
                        .toList())
            : given;
    memory.set(arm, LINKS, fault.isPresent() ? fault.get() : links(at, links));
    if (isModified
        && !isTable
        && Memory.items(arm.get(LINKS).orElseThrow()).orElse(List.of()).stream()
            .anyMatch(
                link -> !((MutableObject) link).get("mdh").equals(Optional.of(Numeric.ONE)))) {
      memory.warn(arm, at, ignored("modified"));
    }
    options.forEach((field, value) -> set(at, arm, field, value));
    return arm;
  }

  /** Returns the links as they are now, or why they are not known. */
  private Datum links(Position at, Datum given) {
    List<Datum> links = Memory.items(given).orElse(List.of(given));
    for (Datum link : links) {
      if (link instanceof MutableObject arm && arm.is(Kind.ARM)) {
        return new Unknown(at, "arms that are copied or joined, which is not followed", true);
      }
      if (!PythonSemantics.is(link, Kind.LINK)) {
        return link instanceof Numeric
            ? new Unknown(at, "a list with a gap or a number among its links", true)
            : memory.unknown(at, List.of(link));
      }
    }
    return Matrix.row(links);
  }

  /** The Toolbox's releases put a payload in place of the last link's mass, or add it to that. */
  void addPayload(Position at, Datum owner) {
    if (memory.mayHoldArm(at, owner)) {
      memory.linksAndArms(at).stream()
          .filter(object -> object.is(Kind.LINK))
          .forEach(link -> memory.invalidate(link, "m", at, "a payload, which is not followed"));
    }
  }

  /** Follows an assignment to a field of a link or an arm. */
  void assign(Position at, MutableObject object, String field, Datum value) {
    if (language != Language.PYTHON || !object.is(Kind.LINK) || !field.equals("flip")) {
      set(at, object, field, value);
    } else if (!value.equals(object.get(field).orElse(Numeric.ZERO))) {
      memory.warn(
          object,
          at,
          "this flip is ignored, as the Toolbox reads it only when it makes the link; give it to"
              + " the link's constructor");
    }
  }

  private void set(Position at, MutableObject object, String field, Datum given) {
    Datum value = given instanceof Datum.ExternalName ? memory.unknown(at, List.of(given)) : given;
    if (object.is(Kind.LINK)) {
      setOnLink(object, field, value);
    } else if (field.matches("base|tool")) {
      Optional<Datum> old = object.get(field);
      Datum now =
          Transforms.pose(value).<Datum>map(pose -> new Datum.Transform(pose, true)).orElse(value);
      if (old.flatMap(Transforms::pose).filter(pose -> !pose.equals(Pose.IDENTITY)).isPresent()
          && !old.equals(Optional.of(now))) {
        memory.set(object, REPLACED + field, new Unknown(at, field, false));
      }
      memory.set(object, field, now);
    } else if (field.matches("offset|qlim")) {
      List<Datum> links = object.get(LINKS).flatMap(Memory::items).orElse(List.of());
      Optional<List<Datum>> each =
          perLink(field, value).filter(values -> values.size() == links.size());
      IntStream.range(0, links.size())
          .forEach(
              i ->
                  setOnLink(
                      (MutableObject) links.get(i),
                      field,
                      each.map(values -> values.get(i))
                          .orElseGet(() -> memory.unknown(at, List.of(value)))));
    } else if (field.equals(LINKS)
        || (language == Language.MATLAB && field.matches("a|alpha|d|theta"))) {
      memory.invalidate(
          object, LINKS, at, "an assignment to the arm's " + field + ", which is not followed");
    } else {
      memory.set(object, field, value);
    }
  }

  /** MATLAB gives an arm's limits as a row for each link, and Python as a row for each end. */
  private Optional<List<Datum>> perLink(String field, Datum value) {
    if (field.equals("offset")) {
      return Memory.items(value);
    }
    if (language == Language.MATLAB) {
      return value instanceof Matrix table
          ? Optional.of(table.rows().stream().<Datum>map(Matrix::row).toList())
          : Optional.empty();
    }
    return Memory.items(value)
        .map(ends -> ends.stream().map(end -> Memory.items(end).orElse(List.of())).toList())
        .filter(ends -> ends.size() == 2 && ends.get(0).size() == ends.get(1).size())
        .map(
            ends -> new Matrix(ends).transposed().rows().stream().<Datum>map(Matrix::row).toList());
  }

  private void setOnLink(MutableObject link, String field, Datum value) {
    switch (field) {
      case "jointtype" ->
          memory.set(
              link,
              "sigma",
              value instanceof Text type && type.text().matches("[RP]")
                  ? Numeric.of(type.text().equals("P"))
                  : memory.unknown(link.at(), List.of(value)));
      case "isflip" -> memory.set(link, "flip", value);
      // The Toolbox copies the values, so that a later change to the list does not reach it.
      case "qlim", "r", "I" ->
          memory.set(link, field, Memory.items(value).<Datum>map(Matrix::row).orElse(value));
      default -> memory.set(link, field, value);
    }
  }

  /** Returns a field of a link or an arm, or its default. */
  Optional<Datum> get(MutableObject object, String field) {
    boolean isLink = object.is(Kind.LINK);
    return object
        .get(field)
        .or(
            () ->
                switch (field) {
                  case "a", "alpha", "d", "theta", "offset" ->
                      Optional.<Datum>of(Numeric.ZERO).filter(unused -> isLink);
                  case "base", "tool" ->
                      Optional.<Datum>of(new Datum.Transform(Pose.IDENTITY, true));
                  case "n" ->
                      object
                          .get(LINKS)
                          .flatMap(Memory::items)
                          .map(links -> Numeric.of(links.size()));
                  default -> Optional.empty();
                });
  }
}
