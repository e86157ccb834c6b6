package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Application;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Argument;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Member;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Name;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Operation;
import dev.kinegen.internal.importing.script.values.Arithmetic;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.ExternalName;
import dev.kinegen.internal.importing.script.values.Datum.Text;
import dev.kinegen.internal.importing.script.values.Datum.Unknown;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out what expressions stand for in one scope. */
record Evaluation(Interpreter interpreter, Namespace scope) {
  Datum evaluate(ScriptExpression expression) {
    Datum value = interpreter.nested(expression.at(), () -> dispatch(expression));
    if (value instanceof ExternalName outside) {
      return Library.constant(outside).orElse(value);
    }
    // In MATLAB, a function's bare name calls it.
    return value instanceof Datum.Function function && interpreter.isMatlab()
        ? interpreter.routines().call(function, Call.of(expression.at()))
        : value;
  }

  /** A call whose result is dropped is made for what it changes. */
  void evaluateForEffect(ScriptExpression expression) {
    if (expression instanceof Application application) {
      interpreter.nested(expression.at(), () -> application(application, true));
    } else {
      evaluate(expression);
    }
  }

  private Datum dispatch(ScriptExpression expression) {
    Position at = expression.at();
    if (expression instanceof ScriptExpression.Numeral numeral) {
      return Numeric.parse(numeral.digits())
          .map(Datum.class::cast)
          .orElse(new Unknown(at, "a number that is out of range", false));
    } else if (expression instanceof ScriptExpression.StringLiteral quotation) {
      return new Text(quotation.text());
    } else if (expression instanceof Name name) {
      return scope.find(name.name()).orElse(new ExternalName(name.name()));
    } else if (expression instanceof Operation operation) {
      return operation(operation);
    } else if (expression instanceof Member member) {
      return member(at, evaluate(member.owner()), member.name());
    } else if (expression instanceof Application application) {
      return application(application, false);
    } else if (expression instanceof ScriptExpression.Subscript subscript) {
      return element(at, evaluate(subscript.target()), all(subscript.indices()));
    } else if (expression instanceof ScriptExpression.Brackets brackets) {
      List<List<Datum>> rows = brackets.rows().stream().map(this::all).toList();
      return interpreter
          .semantics()
          .brackets(at, rows)
          .orElseGet(() -> unknown(at, rows.stream().flatMap(List::stream).toList()));
    } else if (expression instanceof ScriptExpression.Dictionary dictionary) {
      return interpreter
          .python()
          .library()
          .dictionary(at, all(dictionary.keys()), all(dictionary.values()));
    } else if (expression instanceof ScriptExpression.Comprehension comprehension) {
      return comprehension(comprehension);
    }
    return Unknown.computed(at);
  }

  private List<Datum> all(List<ScriptExpression> expressions) {
    return expressions.stream().map(this::evaluate).toList();
  }

  private Datum operation(Operation operation) {
    Position at = operation.at();
    List<ScriptExpression> operands = operation.operands();
    if (!operation.operator().matches("if|not|and|or|&&|\\|\\|")) {
      return operate(at, operation.operator(), all(operands));
    }
    Datum first = evaluate(operands.get(0));
    Optional<Boolean> truth = Arithmetic.truth(first);
    if (truth.isEmpty()) {
      Memory.Checkpoint checkpoint = interpreter.memory().checkpoint();
      List<Datum> others = all(operands.subList(1, operands.size()));
      interpreter.memory().invalidateSince(checkpoint, at, ControlFlow.CONDITION);
      return unknown(at, Stream.concat(Stream.of(first), others.stream()).toList());
    }
    return switch (operation.operator()) {
      case "if" -> evaluate(operands.get(truth.get() ? 1 : 2));
      case "not" -> Numeric.of(!truth.get());
      case "and", "&&" -> truth.get() ? evaluate(operands.get(1)) : first;
      default -> truth.get() ? first : evaluate(operands.get(1));
    };
  }

  Datum operate(Position at, String operator, List<Datum> operands) {
    if (operands.size() == 1 && operator.matches("[-+]")) {
      return operator.equals("+")
          ? operands.get(0)
          : operate(at, "-", List.of(Numeric.ZERO, operands.get(0)));
    }
    if (operands.size() == 2
        && operator.matches("[+*]")
        && operands.stream()
            .anyMatch(
                part -> part instanceof MutableObject object && object.is(Kind.LINK, Kind.ARM))) {
      return interpreter
          .toolbox()
          .arm(
              interpreter.memory().create(Kind.OBJECT, at),
              Call.of(
                  at,
                  new Unknown(
                      at,
                      "arms or links that are joined with " + operator + ", which is not followed",
                      true)));
    }
    return interpreter
        .semantics()
        .operate(at, operator, operands)
        .orElseGet(() -> unknown(at, operands));
  }

  Datum member(Position at, Datum owner, String name) {
    Optional<Datum> found = Optional.empty();
    if (owner instanceof ExternalName outside && outside.path().length() < 200) {
      found = Optional.of(new ExternalName(outside.path() + "." + name));
    } else if (owner instanceof Datum.Struct struct) {
      found = Optional.ofNullable(struct.fields().get(name));
    } else if (owner instanceof Datum.Transform transform
        && name.equals(interpreter.isMatlab() ? "T" : "A")) {
      found = Optional.of(new Datum.Transform(transform.pose(), false));
    } else if (owner instanceof MutableObject object) {
      found =
          object.is(Kind.LINK, Kind.ARM)
              ? interpreter.toolbox().get(object, name)
              : object.get(name);
    }
    return found
        .or(
            () ->
                Routines.classMember(owner, name)
                    .map(
                        member ->
                            member instanceof Datum.Function && interpreter.isMatlab()
                                ? interpreter
                                    .routines()
                                    .callMethod(owner, name, Call.of(at))
                                    .orElse(member)
                                : member))
        .orElseGet(() -> unknown(at, List.of(owner)));
  }

  Datum element(Position at, Datum container, List<Datum> indices) {
    return interpreter
        .semantics()
        .element(at, container, indices)
        .orElseGet(
            () -> unknown(at, Stream.concat(Stream.of(container), indices.stream()).toList()));
  }

  private Datum application(Application application, boolean isForEffect) {
    Position at = application.at();
    Datum callee;
    if (application.target() instanceof Member member) {
      if (member.owner() instanceof Application parent
          && parent.target() instanceof Name name
          && name.name().equals("super")) {
        return call(application)
            .map(call -> interpreter.routines().callSuper(scope, member.name(), call))
            .orElse(Unknown.computed(at));
      }
      Datum owner = evaluate(member.owner());
      if (member.name().equals("payload")) {
        interpreter.toolbox().addPayload(at, owner);
      }
      boolean isField =
          owner instanceof ExternalName
              || owner instanceof Datum.Struct
              || (owner instanceof MutableObject object && object.get(member.name()).isPresent());
      if (!isField
          && (!interpreter.isMatlab()
              || Routines.classMember(owner, member.name())
                  .filter(Datum.Function.class::isInstance)
                  .isPresent())) {
        return call(application)
            .map(
                call ->
                    isForEffect && owner instanceof Unknown
                        ? interpreter
                            .library()
                            .callForEffect(new ExternalName("." + member.name()), call, scope)
                        : method(owner, member.name(), call))
            .orElseGet(() -> unknown(at, List.of(owner)));
      }
      callee = member(at, owner, member.name());
    } else {
      callee =
          application.target() instanceof Name name
              ? dispatch(name)
              : evaluate(application.target());
    }
    if (interpreter.isMatlab()
        && !(callee instanceof ExternalName
            || callee instanceof Datum.Function
            || callee instanceof Datum.Type)) {
      return element(at, callee, indices(callee, application));
    }
    Datum called = callee;
    return call(application)
        .map(
            call ->
                isForEffect
                        && called instanceof ExternalName function
                        && !interpreter.library().makesArm(function)
                    ? interpreter.library().callForEffect(function, call, scope)
                    : interpreter.routines().call(called, call))
        .orElseGet(() -> unreadCall(at, called));
  }

  /**
   * Evaluates a call with unknown arguments. An arm's constructor still runs, so the arm is
   * reported.
   */
  private Datum unreadCall(Position at, Datum callee) {
    Unknown arguments =
        new Unknown(at, "arguments that are unpacked from something computed", true);
    return callee instanceof ExternalName outside && interpreter.toolbox().makesArm(outside.name())
        ? interpreter.routines().call(callee, Call.of(at, arguments))
        : arguments;
  }

  private Datum method(Datum owner, String name, Call call) {
    return interpreter
        .routines()
        .callMethod(owner, name, call)
        .or(
            () ->
                owner instanceof MutableObject object
                        && object.is(Kind.LIST, Kind.ARRAY, Kind.OBJECT)
                    ? interpreter.python().method(object, name, call)
                    : Optional.empty())
        .orElseGet(
            () ->
                new Unknown(
                    call.at(),
                    Library.computedBy(name),
                    interpreter.memory().mayHoldArm(call.at(), owner)));
  }

  /** Evaluates MATLAB's indices, in which {@code end} is the size of their dimension. */
  List<Datum> indices(Datum container, Application application) {
    Datum.Matrix matrix =
        container instanceof ExternalName
            ? Datum.Matrix.row(List.of())
            : MatlabSemantics.matrix(container);
    List<Argument> arguments = application.arguments();
    List<Datum> indices = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Namespace inner = scope.inner(application.at());
      int size =
          arguments.size() == 1
              ? matrix.height() * matrix.width()
              : i == 0 ? matrix.height() : matrix.width();
      inner.set("end", Numeric.of(size));
      inner.set(":", MatlabSemantics.ALL);
      indices.add(new Evaluation(interpreter, inner).evaluate(arguments.get(i).value()));
    }
    return indices;
  }

  /** Returns the arguments, unless some are unpacked from what is not known. */
  private Optional<Call> call(Application application) {
    List<Datum> positional = new ArrayList<>();
    Map<String, Datum> named = new LinkedHashMap<>();
    for (Argument argument : application.arguments()) {
      Datum value = evaluate(argument.value());
      if (argument.keyword().isEmpty()) {
        positional.add(value);
      } else if (!argument.keyword().startsWith("*")) {
        named.put(argument.keyword(), value);
      } else if (argument.keyword().equals("*") && Memory.items(value).isPresent()) {
        positional.addAll(Memory.items(value).orElseThrow());
      } else if (value instanceof MutableObject dictionary
          && dictionary.is(Kind.OBJECT)
          && dictionary.fieldNames().stream().allMatch(field -> field.startsWith("["))) {
        dictionary
            .fieldNames()
            .forEach(field -> named.put(field.substring(1), dictionary.get(field).orElseThrow()));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Call(application.at(), positional, named));
  }

  private Datum comprehension(ScriptExpression.Comprehension comprehension) {
    Position at = comprehension.at();
    Evaluation inner = new Evaluation(interpreter, scope.inner(at));
    List<Datum> items = new ArrayList<>();
    boolean isFollowed =
        new ControlFlow(interpreter, inner.scope())
            .repeat(
                at,
                comprehension.target(),
                evaluate(comprehension.source()),
                () -> {
                  items.add(inner.evaluate(comprehension.element()));
                  return ControlFlow.Flow.NEXT;
                })
            .isFollowed();
    return isFollowed
        ? interpreter.memory().list(Kind.LIST, at, items)
        : new Unknown(at, ControlFlow.LOOP, unknown(at, items).mayBeArm());
  }

  private Unknown unknown(Position at, List<Datum> operands) {
    return interpreter.memory().unknown(at, operands);
  }
}
