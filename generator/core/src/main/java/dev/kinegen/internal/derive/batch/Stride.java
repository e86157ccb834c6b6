package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.derive.model.Amount;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The moves that one loop makes. */
record Stride(List<Move> moves) {
  /**
   * Gives each loop one angle that moves, and at most one fixed turn after that. A slide waits for
   * the next turn, which reads and writes its row anyway.
   */
  static List<Stride> of(List<Move> moves) {
    List<Stride> strides = new ArrayList<>();
    int start = 0;
    int end = 0;
    boolean isTurning = false;
    int fixedTurns = 0;
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      boolean isFixed = move.angle().isConstant();
      if (isFixed && !move.turns()) {
        continue;
      }
      if (isTurning && (!isFixed || fixedTurns == 1)) {
        strides.add(new Stride(moves.subList(start, end)));
        start = end;
        fixedTurns = 0;
      }
      end = i + 1;
      fixedTurns += isTurning && isFixed ? 1 : 0;
      isTurning |= !isFixed;
    }
    strides.add(new Stride(moves.subList(start, moves.size())));
    return strides.size() < 2 ? strides : withLastSlidesEarlier(strides);
  }

  /** No turn comes after the last, so the slides that it leaves alone go with the one before. */
  private static List<Stride> withLastSlidesEarlier(List<Stride> strides) {
    int kept = strides.size() - 2;
    Stride last = strides.get(kept + 1);
    List<Move> before = new ArrayList<>(strides.get(kept).moves);
    List<Move> rest = new ArrayList<>();
    last.moves.forEach(move -> (last.isAlongItsTurns(move) ? before : rest).add(move));
    return Stream.concat(
            strides.stream().limit(kept), Stream.of(new Stride(before), new Stride(rest)))
        .toList();
  }

  /** Returns the angle that depends on joints, if there is one. */
  Optional<Amount> angle() {
    return moving().map(Move::angle);
  }

  String summary() {
    return moving()
        .map(
            move ->
                (move.turns() ? "Turns the frame by " : "Adds a link, turned by ")
                    + jointsOf(move.angle())
                    + ".")
        .orElse("Moves the frame by what no joint turns.");
  }

  /** Says what the loop does that works out this stride's angle. */
  static String summaryOfSum(Amount angle) {
    return "Works out the angle of " + jointsOf(angle) + ".";
  }

  /** Such a slide gives the same before the turns as after. */
  private boolean isAlongItsTurns(Move slide) {
    return slide.isSlide()
        && moves.stream().filter(Move::turns).allMatch(turn -> turn.axis() == slide.axis());
  }

  private Optional<Move> moving() {
    return moves.stream().filter(move -> !move.angle().isConstant()).findFirst();
  }

  private static String jointsOf(Amount angle) {
    List<String> numbers = angle.joints().keySet().stream().map(i -> "" + (i + 1)).toList();
    int last = numbers.size() - 1;
    return last == 0
        ? "joint " + numbers.get(0)
        : "joints " + String.join(", ", numbers.subList(0, last)) + " and " + numbers.get(last);
  }
}
