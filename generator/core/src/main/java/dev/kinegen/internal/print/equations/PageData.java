package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.exact.Algebra;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Interpretation;
import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Layout;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.reference.SampleValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * The arm as JSON, for the page's drawing. Constants are a list of steps, each of which refers to
 * earlier ones by index, so that the page can follow its parameter fields.
 */
final class PageData implements Algebra<Integer> {
  private final List<List<Object>> steps = new ArrayList<>();
  private final Interpretation<Integer> constants = new Interpretation<>(this);

  private PageData() {}

  /** Part of an arm has no torques of its own, so it comes without its masses. */
  static String of(Description arm, Chain chain, boolean withMasses) {
    PageData data = new PageData();

    double[] examples = SampleValues.of(arm, 1).arguments();
    return Json.write(
        object(
            "parameters",
            arm.free().stream()
                .map(
                    p ->
                        object(
                            "name",
                            p.name(),
                            "value",
                            Double.valueOf(Decimals.rounded(examples[p.index()], 2))))
                .toList(),
            "angle",
            unit(arm.units().angle()),
            "gravity",
            arm.gravity().stream().map(data::constant).toList(),
            "bodies",
            withMasses ? data.bodies(arm) : List.of(),
            "joints",
            IntStream.range(0, arm.dof()).mapToObj(i -> data.joint(arm, i)).toList(),
            "sections",
            IntStream.range(0, chain.sections().size())
                .mapToObj(i -> data.section(chain.sections().get(i), arm.parts().get(i)))
                .toList(),
            "frames",
            arm.frames().stream().map(frame -> data.frame(frame, arm)).toList(),
            "constants",
            data.steps));
  }

  /** A slider has room for three letters of its unit. */
  private static Map<String, Object> unit(Unit unit) {
    return object(
        "size", unit.size().toDouble(),
        "symbol", unit == Unit.DEG ? "°" : unit.symbol().substring(0, 3),
        "word", unit.plural());
  }

  private Map<String, Object> joint(Description arm, int index) {
    Row row = arm.joints().get(index);
    return object(
        "name", row.name().orElse(""),
        "turns", row.type() == RowType.REVOLUTE,
        "lower", row.lower().map(limit -> constant(limit.amount())),
        "upper", row.upper().map(limit -> constant(limit.amount())));
  }

  private Map<String, Object> section(Chain.Section section, Row row) {
    return object(
        "isJoint", section.isJoint(),
        "isDh", row.layout() instanceof Layout.Dh,
        "motions", section.motions().stream().map(this::motion).toList());
  }

  private Map<String, Object> frame(NamedFrame frame, Description arm) {
    int row = arm.partOf(frame);
    List<Motion> motions = Chains.to(frame, arm).sections().get(row + 1).motions();
    return object(
        "name",
        Source.printable(frame.name()),
        "section",
        row,
        "motions",
        motions.stream().map(this::motion).toList());
  }

  private List<Map<String, Object>> bodies(Description arm) {
    List<Map<String, Object>> bodies = new ArrayList<>();
    for (int part = 0; part < arm.parts().size(); part++) {
      Body body = arm.parts().get(part).body().orElse(null);
      if (body != null) {
        bodies.add(
            object(
                "section",
                part,
                "mass",
                constant(body.mass().amount()),
                "centre",
                body.centre().stream().map(value -> constant(value.amount())).toList()));
      }
    }
    return bodies;
  }

  private Map<String, Object> motion(Motion motion) {
    Map<String, Object> json =
        object(
            "turns", motion instanceof Motion.Turn,
            "axis", motion.axis().index(),
            "constant", constant(motion.amount().constant()));
    json.put(
        "joints",
        motion.amount().joints().entrySet().stream()
            .map(joint -> List.of(joint.getKey(), Exact.of(joint.getValue()).toDouble()))
            .toList());
    return json;
  }

  private int constant(Exact value) {
    return value.isKnown() ? step(List.of("number", value.toDouble())) : constants.of(value);
  }

  private int step(List<Object> step) {
    steps.add(step);
    return steps.size() - 1;
  }

  @Override
  public Integer rational(BigFraction value) {
    return constant(Exact.of(value));
  }

  @Override
  public Integer pi() {
    return constant(Exact.PI);
  }

  @Override
  public Integer free(Atom.Free parameter) {
    return step(List.of("parameter", parameter.index()));
  }

  @Override
  public Integer named(Atom.Named named, Supplier<Integer> definition) {
    return constant(named.value());
  }

  @Override
  public Integer add(Integer left, Integer right) {
    return step(List.of("add", left, right));
  }

  @Override
  public Integer apply(Atom.Operation operation, List<Integer> arguments) {
    List<Object> step = new ArrayList<>(arguments);
    step.add(0, operation.name().toLowerCase(Locale.ROOT));
    return step(step);
  }
}
