package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.values.Arithmetic;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.ExternalName;
import dev.kinegen.internal.importing.script.values.Datum.Unknown;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** What the names from outside a script mean: constants, mathematics, arrays and the Toolbox. */
record Library(Interpreter interpreter) {
  /** Commands and functions that only show or save something, or set up the session. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          String.join(
              "|",
              "p?print|f?printf|disp|display|plot\\w*|teach|animate|show|dyn|fkine|ikine|jacob[0en]|assignin|save\\w*|dump|info|debug",
              "add|launch|step|publish|write|put",
              "clc|cl[fa]|close|figure|hold|grid|axis|view|legend|colorbar|camlight|rotate3d|box|shg|drawnow|pause|keyboard",
              "tic|toc|format|who|whos|home|more|diary|beep|pkg|startup_rvc|startup_rtb|ans|warning"));

  static Optional<Datum> constant(ExternalName outside) {
    return switch (outside.path()) {
      case "true", "True" -> Optional.of(Numeric.ONE);
      case "false", "False" -> Optional.of(Numeric.ZERO);
      case "None" -> Optional.of(new Datum.None());
      case "__name__" -> Optional.of(new Datum.Text("__main__"));
      default ->
          Optional.<Datum>of(Numeric.PI)
              .filter(
                  unused ->
                      outside
                          .path()
                          .matches(
                              "((numpy|np|math|cmath|sympy|scipy|scipy\\.constants|torch)\\.)?pi"));
    };
  }

  static String computedBy(String function) {
    return "what " + Source.quote(function) + " computes";
  }

  static boolean isHarmless(String name) {
    return HARMLESS.matcher(name).matches();
  }

  static boolean setsVariables(String name) {
    return name.matches("load|run|eval|evalin|evalc|exec|source");
  }

  boolean makesArm(ExternalName function) {
    return interpreter
        .toolbox()
        .makesArm(new ExternalName(function.path().replace(".__init__", "")).name());
  }

  Datum call(ExternalName function, Call call) {
    Position at = call.at();
    String name = function.name();
    Toolbox toolbox = interpreter.toolbox();
    if (toolbox.makesLink(name)) {
      return toolbox.link(name, call);
    }
    if (makesArm(function)) {
      return name.equals("__init__")
              && !call.positional().isEmpty()
              && call.positional().get(0) instanceof MutableObject self
              && self.is(Kind.OBJECT)
          ? toolbox.arm(self, call.withoutFirst())
          : toolbox.arm(interpreter.memory().create(Kind.OBJECT, at), call);
    }
    Optional<Datum> known =
        Arithmetic.arity(name) > 0
            ? mathematics(name, call)
            : Transforms.call(function, call, interpreter.language())
                .or(() -> interpreter.semantics().call(name, call));
    return known.orElseGet(
        () -> {
          Unknown cause = interpreter.memory().unknown(at, call.all());
          boolean hasCause =
              call.all().stream()
                  .anyMatch(
                      argument -> argument instanceof Unknown || argument instanceof ExternalName);
          return hasCause ? cause : new Unknown(at, computedBy(name), cause.mayBeArm());
        });
  }

  private Optional<Datum> mathematics(String name, Call call) {
    List<Datum> arguments = call.positional();
    if (!call.named().isEmpty() || arguments.size() != Arithmetic.arity(name)) {
      return Optional.empty();
    }
    Function<List<Datum>, Datum> apply =
        values ->
            Arithmetic.function(name, values)
                .map(Datum.class::cast)
                .orElseGet(() -> interpreter.memory().unknown(call.at(), values));
    return Optional.of(
        arguments.size() == 1
            ? interpreter
                .semantics()
                .map(call.at(), arguments.get(0), item -> apply.apply(List.of(item)))
            : apply.apply(arguments));
  }

  Datum callForEffect(ExternalName function, Call call, Namespace scope) {
    String name = Source.quote(function.name());
    if (setsVariables(function.path())) {
      scope.invalidateAll(call.at(), name + ", which may set any variable");
    } else if (!isHarmless(function.name())) {
      call.all()
          .forEach(
              argument ->
                  expose(call.at(), argument, "a call of " + name + ", which is not followed"));
    }
    return Unknown.computed(call.at());
  }

  /**
   * Records that a value was passed to code that is not interpreted, which may have changed its
   * contents.
   */
  void expose(Position at, Datum value, String reason) {
    for (Datum part : interpreter.memory().within(at, value)) {
      if (part instanceof MutableObject object && object.is(Kind.LINK, Kind.ARM)) {
        interpreter
            .memory()
            .set(object, MutableObject.UNKNOWN_CHANGE, new Unknown(at, reason, false));
      }
    }
    if (value instanceof MutableObject container
        && container.is(Kind.LIST, Kind.ARRAY, Kind.OBJECT)) {
      interpreter.python().invalidate(at, container, reason);
    }
  }
}
