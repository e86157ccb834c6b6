package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.Routines.Definition;
import dev.kinegen.internal.importing.script.syntax.Language;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Routine;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Follows one script from its first line, and holds what its parts share while they do. */
final class Interpreter {
  /** Keeps the walk well within the stack. */
  private static final int DEEPEST = 250;

  /**
   * The most iterations of a loop and its enclosing loops: enough for an arm's rows, but not for a
   * sweep of its workspace.
   */
  private static final int MOST_REPETITIONS = 256;

  private final Language language;
  private final Memory memory = new Memory();
  private final Routines routines;
  private int depth;
  private int repetitions = 1;

  private Interpreter(Language language) {
    this.language = language;
    this.routines = new Routines(this);
  }

  /** The arms that a script makes, and the variables of its top level. */
  record Result(List<MutableObject> arms, Namespace variables) {}

  /** Follows a script to its end, or throws a {@link Problem}. */
  static Result run(List<ScriptStatement> script, Language language) {
    return new Interpreter(language).follow(script);
  }

  private Result follow(List<ScriptStatement> script) {
    Namespace scope = Namespace.outermost(memory);
    if (isMatlab()) {
      // A MATLAB file's functions can be called before their definitions, and see only their own
      // variables.
      hoist(script, scope);
      scope = scope.inner(Position.START);
    }
    new ControlFlow(this, scope).run(script);
    callTheUncalled();
    if (memory.arms().isEmpty()) {
      takeLoneList(scope);
    }
    return new Result(memory.arms(), scope);
  }

  private void hoist(List<ScriptStatement> block, Namespace scope) {
    for (ScriptStatement statement : block) {
      routines.define(statement, scope);
      if (statement instanceof Routine routine) {
        hoist(routine.body(), scope);
      }
    }
  }

  /** A model file only defines its arm. Functions that no other one calls go first. */
  private void callTheUncalled() {
    List<Definition> all = routines.definitions();
    Set<String> makers = new HashSet<>();
    Set<String> mentioned = new HashSet<>();
    all.forEach(
        definition ->
            words(definition)
                .filter(word -> !word.equals(name(definition)))
                .forEach(mentioned::add));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Definition definition : all) {
        grew |= makesArm(definition, makers) && makers.add(name(definition));
      }
    }
    for (Definition definition :
        all.stream()
            .sorted(Comparator.comparing(each -> mentioned.contains(name(each))))
            .toList()) {
      if (makesArm(definition, makers) && !routines.wasCalled(definition)) {
        Memory.Checkpoint checkpoint = memory.checkpoint();
        routines.callWithoutArguments(definition);
        memory.invalidateSince(
            checkpoint,
            definition.function().routine().at(),
            "a function that may or may not be called");
      }
    }
  }

  private boolean makesArm(Definition definition, Set<String> makers) {
    Routine routine = definition.function().routine();
    memory.countWork(routine.at(), 1 + routine.words().size() / 10);
    boolean isOfAnArm =
        routine.name().equals("__init__")
            && definition
                .owner()
                .filter(
                    type ->
                        type.base() instanceof Datum.Type
                            || (type.base() instanceof Datum.ExternalName base
                                && library().makesArm(base)))
                .isPresent();
    return isOfAnArm
        || words(definition)
            .anyMatch(
                word ->
                    toolbox().makesArm(word)
                        || (makers.contains(word) && !word.equals(name(definition))));
  }

  private static Stream<String> words(Definition definition) {
    return definition.function().routine().words().stream();
  }

  /** Returns a function's name, or for a constructor its class's. */
  private static String name(Definition definition) {
    String name = definition.function().routine().name();
    return name.equals("__init__") ? definition.owner().map(Datum.Type::name).orElse(name) : name;
  }

  /** If the script constructs no arm, takes each variable that holds a list of links as one. */
  private void takeLoneList(Namespace scope) {
    for (String name : scope.names()) {
      Datum value = scope.find(name).orElseThrow();
      if (Memory.items(value).orElse(List.of()).stream().findFirst().orElse(null)
              instanceof MutableObject link
          && link.is(Kind.LINK)) {
        MutableObject arm =
            toolbox().arm(memory.create(Kind.OBJECT, link.at()), Call.of(link.at(), value));
        memory.set(arm, Toolbox.VARIABLE, new Datum.Text(name));
      }
    }
  }

  <T> T nested(Position at, Supplier<T> step) {
    memory.countWork(at, 1);
    if (++depth > DEEPEST) {
      throw new Problem(at, "this is nested too deep to follow; keep only the arm in the file");
    }
    T result = step.get();
    depth--;
    return result;
  }

  boolean canRepeat(int times) {
    return (long) times * repetitions <= MOST_REPETITIONS;
  }

  <T> T repeating(int times, Supplier<T> loop) {
    int outside = repetitions;
    repetitions *= Math.max(1, times);
    T result = loop.get();
    repetitions = outside;
    return result;
  }

  Language language() {
    return language;
  }

  boolean isMatlab() {
    return language == Language.MATLAB;
  }

  Memory memory() {
    return memory;
  }

  Routines routines() {
    return routines;
  }

  Semantics semantics() {
    return isMatlab() ? new MatlabSemantics(memory) : python();
  }

  PythonSemantics python() {
    return new PythonSemantics(memory);
  }

  Library library() {
    return new Library(this);
  }

  Toolbox toolbox() {
    return new Toolbox(memory, language);
  }
}
