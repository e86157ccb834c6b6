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
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.SampleValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  static String of(Description arm, Chain chain, Optional<Request.Frame> part) {
    PageData data = new PageData();
    Optional<String> end = part.map(Request.Frame::label);
    double[] examples = examples(arm);
    return Json.write(
        object(
            "parameters",
            arm.free().stream()
                .map(
                    p ->
                        object(
                            "name", p.name(),
                            "unit",
                                Optional.ofNullable(arm.freeUnits().get(p.name()))
                                    .map(Unit::symbol),
                            "value", examples[p.index()]))
                .toList(),
            "units",
            Stream.of(Unit.values()).map(PageData::unit).toList(),
            "length",
            arm.units().length().symbol(),
            "angle",
            arm.units().angle().symbol(),
            "end",
            end.map(label -> "frame " + Source.printable(label)).orElse("tool"),
            "gravity",
            arm.gravity().stream().map(data::constant).toList(),
            "bodies",
            part.isEmpty() ? data.bodies(arm) : List.of(),
            "joints",
            IntStream.range(0, arm.dof()).mapToObj(i -> data.joint(arm, i)).toList(),
            "sections",
            IntStream.range(0, chain.sections().size())
                .mapToObj(i -> data.section(chain.sections().get(i), arm.parts().get(i)))
                .toList(),
            "frames",
            arm.frames().stream()
                .filter(frame -> !end.equals(Optional.of(frame.name())))
                .map(frame -> data.frame(frame, arm))
                .toList(),
            "constants",
            data.steps));
  }

  /** Returns values at which the table is defined, and if it can be, usual ones for their units. */
  private static double[] examples(Description arm) {
    double[] lengths = SampleValues.of(arm, 1).arguments();
    double[] usual = new double[lengths.length];
    Unit length = arm.units().length();
    for (Atom.Free parameter : arm.free()) {
      Unit unit = arm.freeUnits().getOrDefault(parameter.name(), length);
      double value = lengths[parameter.index()] * length.size().toDouble() / unit.size().toDouble();
      usual[parameter.index()] = Double.parseDouble(Decimals.rounded(value, 2));
    }
    return Double.isFinite(new ReferenceArm(arm.withoutLimits(), usual).size()) ? usual : lengths;
  }

  private static Map<String, Object> unit(Unit unit) {
    return object(
        "name", unit.symbol(),
        "word", unit.plural(),
        "dimension", unit.dimension().name().toLowerCase(Locale.ROOT),
        "size", unit.size().toDouble());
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
                "owner",
                part == 0 ? "the base" : part > arm.rows().size() ? "the tool" : "row " + part,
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
