package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Factor;
import dev.kinegen.internal.derive.plan.Relabelling;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Carries the tool's frame to the base, and writes the loops that do so.
 *
 * <p>One column of the rotation is spare: it follows from the others at the end. Until then, two of
 * its rows take each loop's half angle. A loop that worked out its own would be one long chain of
 * steps that wait on each other.
 */
final class Walk {
  private final Operands operands;
  private final Axis spare;

  /** Halves an angle that a loop has left in the first of those rows. */
  private final Halving inPlace;

  private final Frame identity;
  private final List<Loop> loops = new ArrayList<>();

  /** Between loops, each entry is a constant or is read from a row. */
  private Frame frame;

  private Draft draft;

  Walk(Operands operands, Relabelling end, Axis spare) {
    this.operands = operands;
    this.spare = spare;
    List<BatchRow> rows = BatchRow.column(spare);
    inPlace = new Halving(rows.get(0), rows.get(0), rows.get(1));
    identity = Frame.identity(operands.builder());
    List<Vector> axes =
        end.columns().stream()
            .map(to -> identity.axis(to.axis()).map(entry -> entry.times(to.sign())))
            .toList();
    frame = new Frame(axes.get(0), axes.get(1), axes.get(2), identity.origin());
    draft = new Draft(operands.builder());
  }

  List<Loop> loops(List<Stride> strides) {
    for (Stride stride : strides) {
      Optional<Halving> halving = stride.angle().map(this::prepare);
      stride.moves().forEach(this::make);
      finish(stride.summary(), halving, putAway());
    }
    frame = frame.with(spare, frame.axis(spare.next()).cross(frame.axis(spare.last())));
    Map<BatchRow, Real> rest = entries();
    rest.entrySet().removeIf(entry -> entry.getValue().equals(operands.read(entry.getKey())));
    finish("Fills the rows that are left.", Optional.empty(), rest);
    return List.copyOf(loops);
  }

  /** Returns how to halve an angle. Unless a joint's row holds it, a loop first works it out. */
  private Halving prepare(Amount angle) {
    Optional<BatchRow> joint = Operands.rowOf(angle);
    if (joint.isPresent()) {
      return new Halving(joint.get(), inPlace.xs(), inPlace.ys());
    }
    finish(
        Stride.summaryOfSum(angle),
        Optional.empty(),
        Map.of(inPlace.angles(), operands.angle(angle)));
    return inPlace;
  }

  private void make(Move move) {
    Angle angle = circle(move.angle());
    Vector reach = identity.origin();
    for (Factor.Leg leg : move.legs()) {
      Vector along = identity.origin();
      for (Factor.Slide slide : leg.slides()) {
        along = along.plus(identity.axis(slide.axis()).times(operands.length(slide.length())));
      }
      reach = reach.plus(turn(move.axis(), Angle.of(operands.exact(leg.skew())), along));
    }
    UnaryOperator<Vector> turn = v -> turn(move.axis(), angle, v);
    frame =
        move.turns()
            ? frame.at(frame.origin().plus(reach)).map(turn)
            : frame.at(frame.origin().plus(turn.apply(reach)));
  }

  private Vector turn(Axis axis, Angle angle, Vector v) {
    return identity.turned(axis, angle).rotate(v);
  }

  private Angle circle(Amount angle) {
    if (angle.isConstant()) {
      return Angle.of(operands.exact(angle.constant()));
    }
    return operands.circle(angle, inPlace, draft);
  }

  /**
   * Returns what to store so that the next loop can read the frame. An entry goes to its own row,
   * unless it is constant, or can be {@linkplain #recalled recalled} from the rows as they will be.
   */
  private Map<BatchRow, Real> putAway() {
    Map<BatchRow, Real> entries = entries();
    BatchRow.column(spare).forEach(entries::remove);
    Map<Real, Real> inRows = new HashMap<>();
    BiConsumer<BatchRow, Real> remember =
        (row, entry) -> {
          inRows.put(entry, operands.read(row));
          inRows.put(entry.negate(), operands.read(row).negate());
        };
    entries.entrySet().stream()
        .filter(entry -> entry.getValue().equals(operands.read(entry.getKey())))
        .forEach(staying -> remember.accept(staying.getKey(), staying.getValue()));
    Map<BatchRow, Real> stores = new LinkedHashMap<>();
    entries.forEach(
        (row, entry) -> {
          if (recalled(entry, inRows).isEmpty()) {
            stores.put(row, entry);
            remember.accept(row, entry);
          }
        });
    frame =
        frame
            .with(spare, identity.origin())
            .map(column -> column.map(entry -> recalled(entry, inRows).orElseThrow()));
    return stores;
  }

  /**
   * Returns an entry in terms of a row, if it is a constant multiple of what one holds. A product
   * costs less than one more row: those of 1,024 poses all compete for the same eight cache lines.
   */
  private Optional<Real> recalled(Real entry, Map<Real, Real> inRows) {
    Node node = entry.value().node();
    if (!node.isPerCall() || inRows.containsKey(entry)) {
      return Optional.of(inRows.getOrDefault(entry, entry));
    }
    if (node.op() != Op.MULTIPLY || node.inputs().stream().allMatch(Node::isPerCall)) {
      return Optional.empty();
    }
    Real left = new Real(entry.builder(), node.operands().get(0).negateIf(entry.value().negated()));
    Real right = new Real(entry.builder(), node.operands().get(1));
    return recalled(left, inRows).flatMap(known -> recalled(right, inRows).map(known::times));
  }

  private void finish(String summary, Optional<Halving> halving, Map<BatchRow, Real> stores) {
    stores.forEach((row, value) -> draft.add(new Step.Store(row.array(), 0, "", value.value())));
    // With a name, a row is read before the stores, and not within one.
    BatchRow.all(operands.dof())
        .forEach(row -> draft.name(operands.read(row).value(), row.name(), Name.Role.JOINTS));
    Routine body = draft.finish(node -> false);
    Set<Node> nodes = body.nodes().collect(Collectors.toSet());
    List<BatchRow> reads =
        BatchRow.all(operands.dof()).stream()
            .filter(row -> nodes.contains(operands.read(row).value().node()))
            .toList();
    if (!stores.isEmpty()) {
      loops.add(new Loop(summary, halving, reads, List.copyOf(stores.keySet()), body));
    }
    draft = new Draft(operands.builder());
  }

  private Map<BatchRow, Real> entries() {
    List<Vector> columns = List.of(frame.x(), frame.y(), frame.z(), frame.origin());
    Map<BatchRow, Real> entries = new LinkedHashMap<>();
    for (BatchRow row : BatchRow.ENTRIES) {
      entries.put(row, columns.get(row.index() % 4).get(Axis.ALL.get(row.index() / 4)));
    }
    return entries;
  }
}
