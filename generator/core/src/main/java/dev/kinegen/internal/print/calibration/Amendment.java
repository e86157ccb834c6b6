package dev.kinegen.internal.print.calibration;

import dev.kinegen.internal.calibrate.Step;
import dev.kinegen.internal.input.description.Document;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.source.Tree.Sequence;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds to values as they are written. A number stays a number in its own unit, and an expression
 * gains a term.
 *
 * @param units those of the file
 * @param metres what lengths are rounded to, or a little finer
 * @param radians the same for angles
 * @param withUnits whether to write the unit on a value that has none
 */
record Amendment(Units units, double metres, double radians, boolean withUnits) {
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)( *[\\p{L}°]*)");

  double resolution(boolean isAngle) {
    return isAngle ? radians : metres;
  }

  Amendment statingUnits() {
    return new Amendment(units, metres, radians, true);
  }

  /** Adds metres or radians to a key's value, or to an item of its three. A missing one is 0. */
  void add(Document.Part part, String key, int item, boolean isAngle, double change) {
    Tree zero = Document.text("0");
    if (item == Step.WHOLE) {
      part.values().put(key, plus(part.values().getOrDefault(key, zero), isAngle, change));
      return;
    }
    List<Tree> items =
        new ArrayList<>(
            part.values().get(key) instanceof Sequence list
                ? list.items()
                : List.of(zero, zero, zero));
    items.set(item, plus(items.get(item), isAngle, change));
    part.values().put(key, new Sequence(Position.START, items));
  }

  private Scalar plus(Tree value, boolean isAngle, double change) {
    Scalar old = (Scalar) value;
    Matcher number = NUMBER.matcher(old.text().strip());
    Optional<Unit> suffix = number.matches() ? Unit.named(number.group(2)) : Optional.empty();
    Optional<Unit> own = suffix.or(() -> Unit.named(old.tag()));
    Unit unit = own.orElse(isAngle ? units.angle() : units.length());
    double step = resolution(isAngle) / unit.size().toDouble();
    int decimals = Math.max(0, (int) Math.ceil(-Math.log10(step)));
    BigDecimal term =
        new BigDecimal(change / unit.size().toDouble()).setScale(decimals, RoundingMode.HALF_EVEN);
    String text =
        number.matches() && (suffix.isPresent() || number.group(2).isEmpty())
            ? new BigDecimal(number.group(1)).add(term).toPlainString() + number.group(2)
            : old.text().strip() + (term.signum() < 0 ? " - " : " + ") + term.abs().toPlainString();
    String symbol = withUnits && own.isEmpty() ? " " + unit.symbol() : "";
    return new Scalar(old.at(), text + symbol, old.tag(), false);
  }
}
