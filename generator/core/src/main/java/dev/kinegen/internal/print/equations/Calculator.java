package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.print.formula.Formula;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Works out a sheet's formulas in doubles, as a reader with a calculator would. */
final class Calculator {
  private final Map<Formula.Name, Formula> definitions = new HashMap<>();
  private final Map<Formula.Name, Double> values;

  /** A given value overrides the sheet's line for it. */
  Calculator(Sheet sheet, Map<Formula.Name, Double> given) {
    sheet.definitions().forEach(line -> definitions.put(line.name(), line.value()));
    values = new HashMap<>(given);
  }

  double[] of(Stream<Formula> formulas) {
    return formulas.mapToDouble(this::of).toArray();
  }

  private double of(Formula formula) {
    if (formula instanceof Formula.Name name) {
      if (!values.containsKey(name)) {
        values.put(name, of(Objects.requireNonNull(definitions.get(name), name.text())));
      }
      return Objects.requireNonNull(values.get(name));
    }
    double[] x = new double[formula.parts().size()];
    Arrays.setAll(x, i -> of(formula.parts().get(i)));
    if (formula instanceof Formula.Product product) {
      double value = Reals.of(product.coefficient()).doubleValue();
      for (int i = 0; i < x.length; i++) {
        value = i < product.factors().size() ? value * x[i] : value / x[i];
      }
      return value;
    }
    if (formula instanceof Formula.Call call) {
      return switch (call.function()) {
        case "sin" -> Math.sin(x[0]);
        case "cos" -> Math.cos(x[0]);
        case "sqrt" -> Math.sqrt(x[0]);
        default -> Math.atan2(x[0], x[1]);
      };
    }
    if (formula instanceof Formula.Degrees angle) {
      return Math.toRadians(angle.value().doubleValue());
    }
    if (formula instanceof Formula.Power power) {
      return Math.pow(x[0], power.exponent());
    }
    return formula instanceof Formula.Pi ? Math.PI : Arrays.stream(x).sum();
  }
}
