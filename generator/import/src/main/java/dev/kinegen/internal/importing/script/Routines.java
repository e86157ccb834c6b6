package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Argument;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.ClassDefinition;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Routine;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.ExternalName;
import dev.kinegen.internal.importing.script.values.Datum.Unknown;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Defines and calls a script's own functions and classes. */
final class Routines {
  private static final int DEEPEST_CALL = 8;
  private static final String CLASS = "(class)";
  private static final String SELF = "(self)";
  private static final String BASE = "(base)";

  /** A function, and the class that it is a method of. */
  record Definition(Datum.Function function, Optional<Datum.Type> owner) {}

  private final Interpreter interpreter;
  private final Map<Position, Definition> definitions = new LinkedHashMap<>();
  private final Set<Position> called = new HashSet<>();
  private final Map<String, MutableObject> instances = new HashMap<>();
  private int depth;

  Routines(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  List<Definition> definitions() {
    return List.copyOf(definitions.values());
  }

  boolean wasCalled(Definition definition) {
    return called.contains(definition.function().routine().at());
  }

  /** Defines a function or a class, and does nothing for any other statement. */
  void define(ScriptStatement statement, Namespace scope) {
    if (statement instanceof Routine routine) {
      scope.set(routine.name(), function(routine, scope, Optional.empty()));
    } else if (statement instanceof ClassDefinition definition) {
      Namespace members = scope.inner(definition.at());
      Datum.Type type =
          new Datum.Type(
              definition.name(),
              members.variables(),
              new Evaluation(interpreter, scope).evaluate(definition.base()));
      for (ScriptStatement member : definition.body()) {
        if (member instanceof Routine method) {
          members.set(method.name(), function(method, scope, Optional.of(type)));
        } else {
          new ControlFlow(interpreter, members).run(List.of(member));
        }
      }
      scope.set(definition.name(), type);
    }
  }

  private Datum.Function function(Routine routine, Namespace scope, Optional<Datum.Type> owner) {
    List<Datum> defaults =
        routine.parameters().stream().map(parameter -> defaultOf(parameter, scope)).toList();
    Datum.Function function = new Datum.Function(routine, defaults, scope.variables());
    definitions.put(routine.at(), new Definition(function, owner));
    return function;
  }

  private Datum defaultOf(Argument parameter, Namespace scope) {
    return parameter.value() instanceof ScriptExpression.Unread none
        ? new Unknown(
            none.at(),
            "the argument " + Source.quote(parameter.keyword()) + ", which is given no value",
            false)
        : new Evaluation(interpreter, scope).evaluate(parameter.value());
  }

  /** Returns a method or an attribute of a class, or of an instance's class. */
  static Optional<Datum> classMember(Datum owner, String name) {
    Datum type =
        owner instanceof MutableObject instance ? instance.get(CLASS).orElse(owner) : owner;
    for (; type instanceof Datum.Type known; type = known.base()) {
      if (known.members().get(name).isPresent()) {
        return known.members().get(name);
      }
    }
    return Optional.empty();
  }

  Datum call(Datum callee, Call call) {
    if (callee instanceof Datum.Function function) {
      return enter(function, call, Optional.empty());
    }
    if (callee instanceof Datum.Type type) {
      return instantiate(type, call);
    }
    return callee instanceof ExternalName outside
        ? interpreter.library().call(outside, call)
        : interpreter.memory().unknown(call.at(), call.withFirst(callee).all());
  }

  Optional<Datum> callMethod(Datum owner, String name, Call call) {
    return classMember(owner, name).orElse(null) instanceof Datum.Function method
        ? Optional.of(
            enter(
                method,
                takesReceiver(method, owner) ? call.withFirst(owner) : call,
                Optional.empty()))
        : Optional.empty();
  }

  /**
   * Returns whether a call passes its owner as the first argument, judging by that parameter's
   * name.
   */
  private boolean takesReceiver(Datum.Function method, Datum owner) {
    String first =
        method.routine().parameters().stream().map(Argument::keyword).findFirst().orElse("");
    return owner instanceof Datum.Type
        ? first.equals("cls")
        : interpreter.isMatlab() ? !first.isEmpty() : first.matches("self|cls|this");
  }

  Datum callSuper(Namespace scope, String name, Call call) {
    Optional<Datum> base = scope.find(BASE);
    return base.isPresent() && scope.find(SELF).orElse(null) instanceof MutableObject self
        ? callInherited(base.get(), self, name, call)
        : Unknown.computed(call.at());
  }

  private Datum callInherited(Datum type, MutableObject self, String name, Call call) {
    if (classMember(type, name).orElse(null) instanceof Datum.Function method) {
      return enter(method, call.withFirst(self), Optional.empty());
    }
    Datum root = type;
    while (root instanceof Datum.Type known) {
      root = known.base();
    }
    return name.equals("__init__")
            && root instanceof ExternalName outside
            && interpreter.library().makesArm(outside)
        ? interpreter.toolbox().arm(self, call)
        : Unknown.computed(call.at());
  }

  private MutableObject instantiate(Datum.Type type, Call call) {
    MutableObject self = interpreter.memory().create(Kind.OBJECT, call.at());
    interpreter.memory().set(self, CLASS, type);
    instances.put(type.name(), self);
    if (!interpreter.isMatlab()) {
      // The Toolbox's models can be symbolic or numeric; the numeric form is chosen.
      Map<String, Datum> named = new LinkedHashMap<>(call.named());
      named.remove("symbolic");
      callInherited(type, self, "__init__", new Call(call.at(), call.positional(), named));
      if (classMember(type, "__init__").isEmpty() && !self.is(Kind.ARM)) {
        fill(type, self, call);
      }
    } else if (type.members().get(type.name()).orElse(null) instanceof Datum.Function constructor) {
      enter(constructor, call, Optional.of(self));
    }
    return self;
  }

  /** A data class takes its attributes as arguments, in place of those that its body sets. */
  private void fill(Datum.Type type, MutableObject self, Call call) {
    for (Datum known = type;
        known instanceof Datum.Type each && !call.positional().isEmpty();
        known = each.base()) {
      each.members().fieldNames().stream()
          .filter(
              name ->
                  !name.startsWith("(")
                      && !(classMember(type, name).orElse(null) instanceof Datum.Function))
          .forEach(
              name ->
                  interpreter
                      .memory()
                      .invalidate(
                          self,
                          name,
                          call.at(),
                          "arguments without names, whose order is not known"));
    }
    call.named().forEach((name, value) -> interpreter.memory().set(self, name, value));
    callInherited(type, self, "__post_init__", Call.of(call.at()));
  }

  /** Calls a function that nothing has called, without arguments. */
  void callWithoutArguments(Definition definition) {
    Routine routine = definition.function().routine();
    Call call = Call.of(routine.at());
    if (definition.owner().isEmpty()) {
      enter(definition.function(), call, Optional.empty());
      return;
    }
    Datum.Type type = definition.owner().get();
    MutableObject self =
        instances.containsKey(type.name()) ? instances.get(type.name()) : instantiate(type, call);
    if (!wasCalled(definition)) {
      callMethod(self, routine.name(), call);
    }
  }

  /** Follows a call. A MATLAB constructor finds the new object in its result variable. */
  private Datum enter(Datum.Function function, Call call, Optional<MutableObject> constructed) {
    Routine routine = function.routine();
    Memory memory = interpreter.memory();
    if (depth == DEEPEST_CALL) {
      call.all()
          .forEach(
              argument ->
                  interpreter
                      .library()
                      .expose(call.at(), argument, "calls that are nested too deep"));
      return new Unknown(call.at(), "calls that are nested too deep", true);
    }
    called.add(routine.at());
    Namespace scope = new Namespace(memory, function.scope()).inner(call.at());
    bind(function, call, scope);
    Optional<Datum.Type> owner =
        Optional.ofNullable(definitions.get(routine.at())).flatMap(Definition::owner);
    if (owner.isPresent() && !call.positional().isEmpty()) {
      scope.set(SELF, call.positional().get(0));
      scope.set(BASE, owner.get().base());
    }
    Optional<String> result =
        interpreter.isMatlab()
            ? routine.results().stream().findFirst()
            : Optional.of(ControlFlow.RESULT);
    result.ifPresent(name -> constructed.ifPresent(self -> scope.set(name, self)));
    depth++;
    new ControlFlow(interpreter, scope).run(routine.body());
    depth--;
    return result.flatMap(scope.variables()::get).orElse(new Datum.None());
  }

  private void bind(Datum.Function function, Call call, Namespace scope) {
    List<Argument> parameters = function.routine().parameters();
    Map<String, Datum> named = new LinkedHashMap<>(call.named());
    int given = call.positional().size();
    for (int i = 0; i < parameters.size(); i++) {
      String name = parameters.get(i).keyword();
      List<Datum> rest = call.positional().subList(Math.min(i, given), given);
      if (name.startsWith("**")) {
        scope.set(
            name.substring(2),
            interpreter
                .python()
                .library()
                .dictionary(
                    call.at(),
                    named.keySet().stream().<Datum>map(Datum.Text::new).toList(),
                    List.copyOf(named.values())));
      } else if (name.startsWith("*")) {
        scope.set(name.substring(1), interpreter.memory().list(Kind.LIST, call.at(), rest));
        given = Math.min(i, given);
      } else if (name.equals("varargin")) {
        scope.set(name, interpreter.memory().unknown(call.at(), rest));
      } else {
        Datum byName = named.remove(name);
        scope.set(
            name, i < given ? rest.get(0) : byName != null ? byName : function.defaults().get(i));
      }
    }
    if (interpreter.isMatlab()) {
      scope.set("nargin", Numeric.of(given));
    }
  }
}
