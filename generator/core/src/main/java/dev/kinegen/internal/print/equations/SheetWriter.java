package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.dynamics.NamedMasses;
import dev.kinegen.internal.derive.inverse.PlainForm;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.symbolic.Derivation;
import dev.kinegen.internal.derive.symbolic.Derivation.Result;
import dev.kinegen.internal.derive.symbolic.Deriver;
import dev.kinegen.internal.derive.symbolic.KinematicArrays;
import dev.kinegen.internal.derive.symbolic.WorkedDynamics;
import dev.kinegen.internal.derive.symbolic.WorkedInverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Derives the parts of a sheet, in the order in which they are read. */
final class SheetWriter {
  /** The Christoffel symbols grow as the cube of the joints. */
  static final int MOST_JOINTS_FOR_CORIOLIS = 12;

  private final Description arm;
  private final Chain chain;
  private final Request request;
  private final SymbolTable symbols;
  private final Factoring factoring;

  private SheetWriter(Description arm, Chain chain, Request request) {
    this.arm = arm;
    this.chain = chain;
    this.request = request;
    symbols = new SymbolTable(arm.parameters(), arm.dof(), request);
    factoring = new Factoring(symbols);
  }

  static Sheet write(
      Description arm,
      Chain chain,
      Request request,
      Optional<Determinant> determinant,
      Optional<PlainForm> inverse) {
    return new SheetWriter(arm, chain, request).sheet(determinant, inverse);
  }

  private Sheet sheet(Optional<Determinant> determinant, Optional<PlainForm> inverse) {
    Set<Formula.Name> angleConstants = new HashSet<>();
    // This also defines the constants in the table's order.
    for (Motion motion : chain.motions()) {
      Formula constant = symbols.constants().of(motion.amount().constant());
      if (motion instanceof Motion.Turn) {
        constant.names().forEach(angleConstants::add);
      }
    }
    // The text format is a Python program, so its inputs are either the joints or the goal.
    boolean startsFromGoal = request.format() == Format.TEXT && inverse.isPresent();
    Optional<Sheet.Solution> first = inverse.filter(unused -> startsFromGoal).map(this::solution);
    Optional<Grid> pose =
        startsFromGoal ? Optional.empty() : Optional.of(Grid.ofPose("T", pose(chain)));
    Optional<Grid> jacobian =
        request.has(Flag.JACOBIAN) ? Optional.of(jacobian()) : Optional.empty();
    List<Grid> links =
        request.has(Flag.LINKS) || request.format() == Format.HTML ? links() : List.of();
    Optional<Sheet.Singularities> singularities = determinant.map(this::singularities);
    List<Assignment> terms = symbols.takeTerms();
    Optional<Sheet.Dynamics> dynamics =
        request.has(Flag.DYNAMICS) && arm.hasMasses() ? Optional.of(dynamics()) : Optional.empty();
    List<Assignment> angles = symbols.takeAngles();
    Optional<Sheet.Solution> solution = first.or(() -> inverse.map(this::solution));
    return new Sheet(
        symbols.constants().freeParameters(),
        symbols.renamed(),
        symbols.constants().definitions(),
        angleConstants,
        angles,
        terms,
        links,
        pose,
        jacobian.map(grid -> new Sheet.Jacobian(grid, request.axes())),
        singularities,
        solution,
        dynamics);
  }

  private List<Assignment> pose(Chain part) {
    Derivation derivation = Deriver.asWritten(part).pose();
    List<Result> rotationFirst =
        derivation.results().stream()
            .sorted(Comparator.comparing(result -> result.index() % 4 == 3))
            .toList();
    return new Unfolding(derivation, symbols).unfold(rotationFirst);
  }

  private Grid jacobian() {
    Deriver deriver = Deriver.asWritten(chain);
    Derivation derivation =
        request
            .axes()
            .map(axes -> deriver.jacobianAfter(axes.part(arm) + 1))
            .orElseGet(deriver::poseAndJacobian);
    List<Result> entries =
        derivation.results().stream()
            .filter(result -> result.array().equals(KinematicArrays.of(chain.dof()).jacobian()))
            .toList();
    return Grid.byRows("J", new Unfolding(derivation, symbols).unfold(entries), chain.dof());
  }

  private Sheet.Singularities singularities(Determinant determinant) {
    List<Assignment> factors = new ArrayList<>();
    determinant
        .value()
        .parts()
        .forEach(
            (part, factor) ->
                factors.add(
                    new Assignment(symbols.fresh("f_" + part.word()), factoring.formula(factor))));
    return new Sheet.Singularities(
        determinant.rows(),
        new Assignment(symbols.variable("det"), factoring.formula(determinant.value().whole())),
        factors,
        determinant.value().coefficient());
  }

  private List<Grid> links() {
    List<Grid> links = new ArrayList<>();
    for (Chain.Section section : chain.sections()) {
      boolean isRow = Character.isDigit(section.label().charAt(0));
      if (isRow || !section.motions().isEmpty()) {
        String name = (isRow ? "A" : "A_") + section.label();
        List<Assignment> entries =
            pose(chain.only(section)).stream()
                .map(
                    entry ->
                        new Assignment(
                            new Formula.Name(name + "_" + entry.name().text().substring(1)),
                            entry.value()))
                .toList();
        links.add(Grid.ofPose(name, entries));
      }
    }
    return links;
  }

  private Sheet.Solution solution(PlainForm form) {
    List<Sheet.Stage> stages = new ArrayList<>();
    for (WorkedInverse.Stage stage : WorkedInverse.of(form).stages()) {
      List<Assignment> lines = new ArrayList<>();
      for (WorkedInverse.Line line : stage.lines()) {
        Assignment written = factoring.line(line);
        lines.addAll(symbols.takeAngles());
        lines.add(written);
      }
      stages.add(new Sheet.Stage(stage.purpose(), lines));
    }
    return new Sheet.Solution(form, factoring.signs(), stages);
  }

  private Sheet.Dynamics dynamics() {
    WorkedDynamics worked =
        WorkedDynamics.of(
            new NamedMasses(arm, chain, request.has(Flag.NUMERIC)),
            arm.dof(),
            request.has(Flag.CORIOLIS) && arm.dof() <= MOST_JOINTS_FOR_CORIOLIS);
    worked.constants().forEach(symbols.constants()::of);
    int dof = arm.dof();
    List<Assignment> torques =
        IntStream.range(0, dof)
            .mapToObj(
                i ->
                    new Assignment(
                        symbols.variable("tau" + (i + 1)),
                        factoring.formula(worked.torques().get(i))))
            .toList();
    // Below the diagonal, the matrix shows the entry above, and the list refers to it.
    List<Assignment> shown = new ArrayList<>();
    List<Assignment> listed = new ArrayList<>();
    for (int row = 0; row < dof; row++) {
      for (int column = 0; column < dof; column++) {
        Formula.Name name = entryName("M", row * dof + column);
        Assignment entry =
            column < row
                ? shown.get(column * dof + row)
                : new Assignment(name, factoring.formula(worked.massMatrix().get(row).get(column)));
        shown.add(entry);
        listed.add(column < row ? new Assignment(name, entry.name()) : entry);
      }
    }
    Grid matrix = Grid.byRows("M", shown, dof);
    return new Sheet.Dynamics(
        symbols.takeTerms(),
        torques,
        new Grid(matrix.name(), matrix.rows(), listed),
        worked.coriolis().map(this::coriolis));
  }

  private Sheet.Coriolis coriolis(WorkedDynamics.Coriolis worked) {
    List<Assignment> lines =
        worked.symbols().stream()
            .map(h -> factoring.line(new WorkedInverse.Line(h, h.value())))
            .toList();
    List<Assignment> entries =
        IntStream.range(0, worked.entries().size())
            .mapToObj(
                at ->
                    new Assignment(entryName("C", at), factoring.formula(worked.entries().get(at))))
            .toList();
    return new Sheet.Coriolis(symbols.takeTerms(), lines, Grid.byRows("C", entries, arm.dof()));
  }

  /** Names an entry of a square matrix, counted row by row from 0. */
  private Formula.Name entryName(String matrix, int at) {
    int dof = arm.dof();
    return symbols.variable(matrix + (at / dof + 1) + (dof < 10 ? "" : "_") + (at % dof + 1));
  }
}
