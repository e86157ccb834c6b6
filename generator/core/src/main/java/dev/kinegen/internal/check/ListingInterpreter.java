package dev.kinegen.internal.check;

import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Expression.Binary;
import dev.kinegen.internal.listing.Expression.Call;
import dev.kinegen.internal.listing.Expression.Conditional;
import dev.kinegen.internal.listing.Procedure;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Precision;
import dev.kinegen.runtime.Trig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Runs listings as the printed code would, and for Java bit for bit. Variables are looked up by
 * name, so that shadowing has the same effect as there. Not thread-safe.
 */
public final class ListingInterpreter {
  private final Precision precision;
  private final Map<String, Double> members;
  private final List<Construction.Limits<Double>> limits = new ArrayList<>();
  private final Map<Integer, Double> scratch = new HashMap<>();
  private final List<double[]> solutions = new ArrayList<>();
  private final Set<String> failures = new LinkedHashSet<>();
  private Map<String, double[]> arrays = Map.of();

  /** Runs the constructor, with doubles. */
  public ListingInterpreter(Construction construction, double... arguments) {
    this(construction, Precision.DOUBLE, arguments);
  }

  ListingInterpreter(Construction construction, Precision precision, double[] arguments) {
    this.precision = precision;
    members = new HashMap<>(construction.constants());
    Map<String, Double> locals = new HashMap<>();
    for (int i = 0; i < arguments.length; i++) {
      locals.put(construction.arguments().get(i), arguments[i]);
    }
    construction
        .assignments()
        .forEach(step -> locals.put(step.name(), evaluate(step.value(), locals)));
    for (Construction.Limits<Expression> joint : construction.limits()) {
      limits.add(joint.map(value -> evaluate(value, locals)));
    }
    construction.fields().forEach(name -> members.put(name, locals.get(name)));
  }

  /** Returns a joint's limits and ratings. */
  Construction.Limits<Double> limits(int joint) {
    return limits.get(joint);
  }

  /** Runs a procedure on arrays that are given by name, and returns the solutions that it found. */
  public List<double[]> run(Procedure procedure, Map<String, double[]> named) {
    arrays = named;
    scratch.clear();
    solutions.clear();
    failures.clear();
    List<Double> arguments = List.of();
    for (Procedure.Part part : procedure.parts()) {
      Map<String, Double> locals = new HashMap<>();
      for (int i = 0; i < part.parameters().size(); i++) {
        locals.put(part.parameters().get(i), arguments.get(i));
      }
      execute(part.statements(), locals);
      arguments = part.nextArguments().stream().map(value -> evaluate(value, locals)).toList();
    }
    return List.copyOf(solutions);
  }

  /** Returns why branches of the last run were abandoned. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  private void execute(List<Statement> statements, Map<String, Double> locals) {
    for (int at = 0; at < statements.size(); at++) {
      Statement statement = statements.get(at);
      if (statement instanceof Statement.Define define) {
        locals.put(define.name(), evaluate(define.value(), locals));
      } else if (statement instanceof Statement.Store store) {
        array(store.array().name())[store.index()] = evaluate(store.value(), locals);
      } else if (statement instanceof Statement.Spill spill) {
        scratch.put(spill.index(), evaluate(spill.value(), locals));
      } else if (statement instanceof Statement.Solution solution) {
        solutions.add(evaluate(solution.expressions(), locals));
      } else if (statement instanceof Statement.Require limit
          && !(evaluate(limit.value(), locals) <= evaluate(limit.bound(), locals))) {
        failures.add(limit.failure());
        return;
      } else if (statement instanceof Statement.Fork fork) {
        for (double sign :
            evaluate(fork.spread(), locals) > 0 ? List.of(1.0, -1.0) : List.of(1.0)) {
          Map<String, Double> inner = new HashMap<>(locals);
          inner.put(fork.sign(), sign);
          execute(statements.subList(at + 1, statements.size()), inner);
        }
        return;
      }
    }
  }

  private double[] evaluate(List<Expression> expressions, Map<String, Double> locals) {
    double[] values = new double[expressions.size()];
    Arrays.setAll(values, i -> evaluate(expressions.get(i), locals));
    return values;
  }

  private double evaluate(Expression expression, Map<String, Double> locals) {
    return precision.round(unrounded(expression, locals));
  }

  /** An undefined variable evaluates to NaN, which fails every check. */
  private double unrounded(Expression expression, Map<String, Double> locals) {
    if (expression instanceof Expression.Variable variable) {
      Double local = locals.get(variable.name());
      return local != null ? local : members.getOrDefault(variable.name(), Double.NaN);
    }
    if (expression instanceof Expression.Literal literal) {
      return literal.value();
    }
    if (expression instanceof Expression.Element element) {
      return array(element.array())[element.index()];
    }
    if (expression instanceof Expression.Spilled spilled) {
      return scratch.getOrDefault(spilled.index(), Double.NaN);
    }
    double[] x = evaluate(expression.operands(), locals);
    if (expression instanceof Binary binary) {
      return binary.op().apply(x);
    }
    if (expression instanceof Call call) {
      return !call.isReduced()
          ? call.op().apply(x)
          : call.op() == Op.SIN ? Trig.sinReduced(x[0]) : Trig.cosReduced(x[0]);
    }
    return expression instanceof Conditional ? Op.IF_ABOVE.apply(x) : -x[0];
  }

  private double[] array(String name) {
    return Objects.requireNonNull(arrays.get(name), name);
  }
}
