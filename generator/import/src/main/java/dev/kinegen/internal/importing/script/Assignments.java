package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Application;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Member;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.ExternalName;
import dev.kinegen.internal.importing.script.values.Datum.Struct;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.input.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Assigns to variables, fields and elements. What cannot change in place is copied with the change,
 * and assigned to where it came from.
 */
record Assignments(Interpreter interpreter, Namespace scope) {
  private static final String LINK_FIELDS =
      "a|alpha|d|theta|offset|sigma|jointtype|mdh|(is)?flip|qlim|m|r|I|Jm|G";
  private static final String ARM_FIELDS = "base|tool|links|gravity";

  void assign(ScriptExpression target, Datum value) {
    interpreter.nested(
        target.at(),
        () -> {
          dispatch(target, value);
          return value;
        });
  }

  private void dispatch(ScriptExpression target, Datum value) {
    Evaluation expressions = new Evaluation(interpreter, scope);
    if (target instanceof ScriptExpression.Name name) {
      remember(value, name.name());
      scope.set(name.name(), value);
    } else if (target instanceof Member member) {
      remember(value, member.name());
      field(member, expressions.evaluate(member.owner()), value);
    } else if (target instanceof Application index && interpreter.isMatlab()) {
      Datum container = container(index.target());
      element(index.target(), container, expressions.indices(container, index), value);
    } else if (target instanceof ScriptExpression.Subscript index) {
      Datum container = expressions.evaluate(index.target());
      element(
          index.target(),
          container,
          index.indices().stream().map(expressions::evaluate).toList(),
          value);
    } else if (target instanceof ScriptExpression.Brackets brackets) {
      unpack(brackets, value);
    }
  }

  /** A name that is assigned to is a variable, even if it is also that of a constant. */
  private Datum container(ScriptExpression target) {
    return target instanceof ScriptExpression.Name name
        ? scope.find(name.name()).orElse(new ExternalName(name.name()))
        : new Evaluation(interpreter, scope).evaluate(target);
  }

  private void field(Member target, Datum owner, Datum value) {
    Position at = target.at();
    Memory memory = interpreter.memory();
    if (owner instanceof MutableObject object && object.is(Kind.LINK, Kind.ARM)) {
      interpreter.toolbox().assign(at, object, target.name(), value);
    } else if (owner instanceof MutableObject object && object.is(Kind.OBJECT)) {
      memory.set(object, target.name(), value);
    } else if (owner instanceof Datum.Type type) {
      memory.set(type.members(), target.name(), value);
    } else if (interpreter.isMatlab()
        && (owner instanceof Struct
            || (owner instanceof ExternalName
                && target.owner() instanceof ScriptExpression.Name))) {
      Map<String, Datum> fields =
          new HashMap<>(owner instanceof Struct struct ? struct.fields() : Map.of());
      fields.put(target.name(), value);
      memory.countWork(at, fields.size());
      assign(target.owner(), new Struct(fields));
    } else if (memory.mayHoldArm(at, owner)) {
      Datum.Unknown any = new Datum.Unknown(at, "an assignment whose target cannot be told", false);
      memory.linksAndArms(at).stream()
          .filter(object -> target.name().matches(object.is(Kind.LINK) ? LINK_FIELDS : ARM_FIELDS))
          .forEach(object -> interpreter.toolbox().assign(at, object, target.name(), any));
    } else if (interpreter.isMatlab() && target.owner() instanceof Member inner && isUnset(inner)) {
      assign(inner, new Struct(Map.of(target.name(), value)));
    } else if (interpreter.isMatlab() || !(owner instanceof ExternalName)) {
      assign(target.owner(), memory.unknown(at, List.of(owner, value)));
    }
  }

  /** Returns whether a field of a MATLAB structure is yet to be made. */
  private boolean isUnset(Member field) {
    Datum owner = container(field.owner());
    return owner instanceof ExternalName
        || (owner instanceof Struct struct && !struct.fields().containsKey(field.name()));
  }

  private void element(ScriptExpression source, Datum container, List<Datum> indices, Datum value) {
    Position at = source.at();
    Datum changed =
        interpreter
            .semantics()
            .store(at, container, indices, value)
            .orElseGet(
                () ->
                    interpreter
                        .memory()
                        .unknown(
                            at,
                            Stream.of(indices, List.of(value, container))
                                .flatMap(List::stream)
                                .toList()));
    if (!(changed instanceof MutableObject && changed.equals(container))) {
      assign(source, changed);
    }
  }

  private void unpack(ScriptExpression.Brackets brackets, Datum value) {
    List<ScriptExpression> targets = brackets.rows().stream().flatMap(List::stream).toList();
    // MATLAB's several results come only from functions, and are not followed.
    Optional<List<Datum>> values =
        interpreter.isMatlab()
            ? Optional.of(List.of(value))
                .filter(
                    unused ->
                        targets.size() == 1 && targets.get(0) instanceof ScriptExpression.Name)
            : Memory.items(value).filter(items -> items.size() == targets.size());
    for (int i = 0; i < targets.size(); i++) {
      assign(
          targets.get(i),
          values.isPresent()
              ? values.get().get(i)
              : interpreter.memory().unknown(brackets.at(), List.of(value)));
    }
  }

  private void remember(Datum value, String variable) {
    if (value instanceof MutableObject arm
        && arm.is(Kind.ARM)
        && arm.get(Toolbox.VARIABLE).isEmpty()) {
      interpreter.memory().set(arm, Toolbox.VARIABLE, new Datum.Text(variable));
    }
  }
}
