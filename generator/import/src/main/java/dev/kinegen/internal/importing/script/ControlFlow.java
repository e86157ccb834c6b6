package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Assignment;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Command;
import dev.kinegen.internal.importing.script.values.Arithmetic;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.Unknown;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.Memory.Checkpoint;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Interprets statements in one scope. Whatever is written by code that may not run becomes unknown.
 */
record ControlFlow(Interpreter interpreter, Namespace scope) {
  static final String CONDITION = "a condition that cannot be decided";
  static final String LOOP = "a loop that cannot be followed";
  static final String RESULT = "(result)";

  /** What comes after a statement. */
  enum Flow {
    NEXT,
    BREAK,
    CONTINUE,
    RETURN,
    /** Any of these: a jump stood under a condition that cannot be decided. */
    UNSURE
  }

  /** How a loop ended, and whether it was followed step by step. */
  record Repetition(Flow flow, boolean isFollowed) {}

  Flow run(List<ScriptStatement> block) {
    return inTurn(
        block.stream()
            .<Supplier<Flow>>map(
                statement -> () -> interpreter.nested(statement.at(), () -> run(statement)))
            .toList(),
        i -> block.get(i).at());
  }

  /** Runs steps until one jumps. After a possible jump, the rest are treated as conditional. */
  private Flow inTurn(List<Supplier<Flow>> steps, IntFunction<Position> place) {
    for (int i = 0; i < steps.size(); i++) {
      Flow flow = steps.get(i).get();
      if (flow == Flow.UNSURE) {
        Checkpoint checkpoint = memory().checkpoint();
        recordWrites(steps.subList(i + 1, steps.size()));
        memory().invalidateSince(checkpoint, place.apply(i), CONDITION);
      }
      if (flow != Flow.NEXT) {
        return flow;
      }
    }
    return Flow.NEXT;
  }

  private Flow run(ScriptStatement statement) {
    if (statement instanceof ScriptStatement.Branch branch) {
      return branch(branch);
    } else if (statement instanceof ScriptStatement.Loop loop) {
      return repeat(loop.at(), loop.target(), evaluate(loop.source()), () -> run(loop.body()))
          .flow();
    } else if (statement instanceof ScriptStatement.Jump jump) {
      jump.value().ifPresent(value -> scope.set(RESULT, evaluate(value)));
      return Flow.valueOf(jump.keyword().toUpperCase(Locale.ROOT));
    } else if (statement instanceof Assignment assignment) {
      assignment(assignment);
    } else if (statement instanceof ScriptStatement.Evaluation evaluation) {
      new Evaluation(interpreter, scope).evaluateForEffect(evaluation.value());
    } else if (statement instanceof Command command) {
      command(command);
    } else if (statement instanceof ScriptStatement.Import imported) {
      imported(imported);
    } else if (statement instanceof ScriptStatement.Unparsed unparsed) {
      unparsed(unparsed);
    } else if (!interpreter.isMatlab()) {
      interpreter.routines().define(statement, scope); // MATLAB's are known from the start
    }
    return Flow.NEXT;
  }

  private Flow branch(ScriptStatement.Branch branch) {
    Optional<Boolean> truth = Arithmetic.truth(evaluate(branch.condition()));
    if (truth.isPresent()) {
      return run(truth.get() ? branch.then() : branch.otherwise());
    }
    boolean mayJump = false;
    for (List<ScriptStatement> block : List.of(branch.then(), branch.otherwise())) {
      Checkpoint checkpoint = memory().checkpoint();
      mayJump |= run(block) != Flow.NEXT;
      memory().invalidateSince(checkpoint, branch.at(), CONDITION);
    }
    return mayJump ? Flow.UNSURE : Flow.NEXT;
  }

  /**
   * Follows a short loop over known values. Any other is run until it makes nothing more unknown.
   */
  Repetition repeat(Position at, ScriptExpression target, Datum source, Supplier<Flow> body) {
    Assignments assignments = new Assignments(interpreter, scope);
    Optional<List<Datum>> values =
        interpreter.semantics().steps(source).filter(all -> interpreter.canRepeat(all.size()));
    if (values.isPresent()) {
      List<Supplier<Flow>> steps =
          values.get().stream()
              .<Supplier<Flow>>map(
                  value ->
                      () -> {
                        assignments.assign(target, value);
                        Flow flow = body.get();
                        return flow == Flow.CONTINUE ? Flow.NEXT : flow;
                      })
              .toList();
      Flow flow = interpreter.repeating(steps.size(), () -> inTurn(steps, i -> at));
      return new Repetition(flow == Flow.BREAK ? Flow.NEXT : flow, true);
    }
    Unknown any = new Unknown(at, LOOP, memory().mayHoldArm(at, source));
    List<MutableObject> arms = memory().arms();
    for (int known = arms.size(); ; arms.subList(known, arms.size()).clear()) {
      Checkpoint checkpoint = memory().checkpoint();
      assignments.assign(target, any);
      Flow flow = body.get();
      if (!memory().invalidateSince(checkpoint, at, LOOP)) {
        return new Repetition(
            flow == Flow.RETURN || flow == Flow.UNSURE ? Flow.UNSURE : Flow.NEXT, false);
      }
    }
  }

  private void assignment(Assignment assignment) {
    Assignments assignments = new Assignments(interpreter, scope);
    Datum value = evaluate(assignment.value());
    if (assignment.operator().isEmpty()) {
      assignment.targets().forEach(target -> assignments.assign(target, value));
      return;
    }
    ScriptExpression target = assignment.targets().get(0);
    Datum old = evaluate(target);
    Datum result =
        new Evaluation(interpreter, scope)
            .operate(assignment.at(), assignment.operator(), List.of(old, value));
    if (old instanceof MutableObject list && list.is(Kind.LIST, Kind.ARRAY)) {
      interpreter.python().overwrite(assignment.at(), list, result);
    } else {
      assignments.assign(target, result);
    }
  }

  private void command(Command command) {
    Position at = command.at();
    List<String> words = command.words();
    switch (command.name()) {
      case "clear", "clearvars" -> clear(at, words);
      case "syms" ->
          words.stream()
              .filter(word -> !word.matches("real|positive|integer|rational"))
              .forEach(
                  word ->
                      scope.set(
                          word,
                          word.equals("pi") ? Numeric.PI : new Datum.Formula(word, List.of(word))));
      case "global", "nonlocal", "persistent", "del" -> {
        String reason = "a variable that is shared with other code";
        for (Optional<Namespace> seen = Optional.of(scope);
            seen.isPresent();
            seen = seen.get().outer().filter(unused -> !interpreter.isMatlab())) {
          MutableObject variables = seen.get().variables();
          words.forEach(word -> memory().invalidate(variables, word, at, reason));
        }
      }
      default -> {
        if (evaluate(new ScriptExpression.Name(at, command.name()))
                instanceof Datum.ExternalName outside
            && (words.isEmpty() || Library.setsVariables(outside.name()))
            && !Library.isHarmless(outside.name())) {
          scope.invalidateAll(at, Source.quote(command.name()) + ", which may set any variable");
        }
      }
    }
  }

  private void clear(Position at, List<String> words) {
    if (!words.stream().allMatch(word -> word.matches("\\w+"))) {
      scope.invalidateAll(at, "a clear that is not followed");
    } else {
      (words.isEmpty() || words.contains("all") ? scope.names() : words)
          .forEach(name -> memory().remove(scope.variables(), name));
    }
  }

  private void imported(ScriptStatement.Import imported) {
    if (!imported.name().equals("*")) {
      scope.set(imported.name(), new Datum.ExternalName(imported.origin()));
    } else if (!imported.origin().matches("(math|numpy|sympy|spatialmath|roboticstoolbox)\\..*")) {
      scope.invalidateAll(imported.at(), "an import that may set any variable");
    }
  }

  private void unparsed(ScriptStatement.Unparsed statement) {
    Position at = statement.at();
    String reason = "a statement that is not understood";
    if (statement.words().stream().anyMatch(interpreter.toolbox()::makesArm)) {
      interpreter
          .toolbox()
          .arm(memory().create(Kind.OBJECT, at), Call.of(at, new Unknown(at, reason, true)));
    }
    boolean addsLinks =
        statement.words().stream()
            .anyMatch(
                word ->
                    interpreter.toolbox().makesLink(word) || word.matches("append|extend|insert"));
    for (String name :
        statement.assigned().isEmpty() && addsLinks ? statement.words() : statement.assigned()) {
      Optional<Datum> old = scope.find(name);
      old.ifPresent(value -> interpreter.library().expose(at, value, reason));
      if (old.filter(
              value ->
                  value instanceof Datum.ExternalName
                      || value instanceof Datum.Function
                      || value instanceof Datum.Type)
          .isEmpty()) {
        scope.set(
            name,
            new Unknown(
                at, reason, old.filter(value -> memory().mayHoldArm(at, value)).isPresent()));
      }
    }
  }

  private Datum evaluate(ScriptExpression expression) {
    return new Evaluation(interpreter, scope).evaluate(expression);
  }

  private Memory memory() {
    return interpreter.memory();
  }

  /** Follows steps only to learn what they write. */
  @SuppressWarnings("ReturnValueIgnored")
  private static void recordWrites(List<Supplier<Flow>> steps) {
    steps.forEach(Supplier::get);
  }
}
