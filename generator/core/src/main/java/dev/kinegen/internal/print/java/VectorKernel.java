package dev.kinegen.internal.print.java;

import static dev.kinegen.internal.print.java.VectorTypes.VECTOR;

import com.palantir.javapoet.CodeBlock;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Routine.Name;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prints a piece of a routine as one loop over a block of poses, a vector at a time. */
final class VectorKernel {
  private final Members members;
  private final Listing listing;
  private final Map<Node, Integer> loads;
  private final Map<Node, Integer> saves;

  /** Takes a piece of a routine, with the scratch rows of what it receives and what it hands on. */
  VectorKernel(Routine piece, Members members, Map<Node, Integer> loads, Map<Node, Integer> saves) {
    this.members = members;
    this.loads = loads;
    this.saves = saves;
    this.listing =
        new Listing(
            piece, members.locals(), List.copyOf(loads.keySet()), List.copyOf(saves.keySet()));
  }

  /** Loads late and saves early, so that few vectors are alive at a time. */
  CodeBlock print() {
    CodeBlock.Builder code =
        CodeBlock.builder().beginControlFlow("for (int i = 0; i < count; i += LANES)");
    Set<Node> loaded = new HashSet<>();
    for (Step step : listing.routine().steps()) {
      for (Value read : step.reads()) {
        if (loads.containsKey(read.node()) && loaded.add(read.node())) {
          code.addStatement(
              "$1T $2L = $1T.fromArray(SPECIES, scratch, $3L * BLOCK + i)",
              VECTOR,
              listing.variable(read.node()).text(),
              loads.get(read.node()));
        }
      }
      if (step instanceof Step.Store store) {
        code.add(
            "$[$L$Z.intoArray(poses[$L], start + i);$] // $L\n",
            vector(store.value()),
            store.index(),
            store.name());
      } else if (step instanceof Step.Compute compute && !listing.isInlined(compute.node())) {
        Node node = compute.node();
        Name name = listing.variable(node);
        code.addStatement(
            "$T $L = $L", VECTOR, name.text(), expand(new Value(node, name.negated())));
        if (saves.containsKey(node)) {
          code.addStatement("$L.intoArray(scratch, $L * BLOCK + i)", name.text(), saves.get(node));
        }
      }
    }
    return code.endControlFlow().build();
  }

  private CodeBlock vector(Value value) {
    Node node = value.node();
    if (!node.isPerCall()) {
      // Only the API's own methods are sure to be inlined this far into a long loop.
      return CodeBlock.of("$T.broadcast(SPECIES, $L)", VECTOR, scalar(value));
    }
    return listing.isInlined(node)
        ? expand(value)
        : CodeBlock.of(isNegative(value) ? "$L.neg()" : "$L", listing.variable(node).text());
  }

  private CodeBlock operand(Value value) {
    return value.node().isPerCall() ? vector(value) : scalar(value);
  }

  private CodeBlock scalar(Value value) {
    String owner = value.isConstant() ? "" : "arm.";
    return CodeBlock.of("$L$L$L", value.negated() ? "-" : "", owner, members.read(value.node()));
  }

  private CodeBlock expand(Value value) {
    Node node = value.node();
    List<Value> x = node.operands();
    boolean negated = value.negated();
    return switch (node.op()) {
      case ADD -> sum(x.get(0).negateIf(negated), x.get(1).negateIf(negated));
      case SUBTRACT -> sum(x.get(0).negateIf(negated), x.get(1).negateIf(!negated));
      case MULTIPLY -> {
        boolean isScaled = !x.get(0).node().isPerCall();
        Value left = x.get(isScaled ? 1 : 0);
        Value right = x.get(isScaled ? 0 : 1);
        boolean moves = isNegative(left);
        yield CodeBlock.of(
            "$L.mul($L)", vector(left.negateIf(moves)), operand(right.negateIf(negated != moves)));
      }
      // The block's joint values are known to be small, so there is nothing to reduce.
      case REDUCE -> vector(x.get(0).negateIf(negated));
      case INPUT ->
          CodeBlock.of(
              "$T.fromArray(SPECIES, q[$L], start + i)$L",
              VECTOR,
              node.index(),
              negated ? ".neg()" : "");
      default -> throw new IllegalStateException(node.op() + " in a vector kernel");
    };
  }

  private CodeBlock sum(Value a, Value b) {
    boolean swaps =
        b.node().isPerCall() && !isNegative(b) && (isNegative(a) || !a.node().isPerCall());
    Value left = swaps ? b : a;
    Value right = swaps ? a : b;
    boolean subtracts = isNegative(right);
    return CodeBlock.of(
        "$L$Z.$L($L)", vector(left), subtracts ? "sub" : "add", operand(right.negateIf(subtracts)));
  }

  private boolean isNegative(Value value) {
    Node node = value.node();
    boolean isVariable = node.isPerCall() && !listing.isInlined(node);
    if (!isVariable && node.isPerCall() && node.op() == Op.MULTIPLY) {
      return value.negated()
          ^ isNegative(node.operands().get(0))
          ^ isNegative(node.operands().get(1));
    }
    return value.negated() != (isVariable && listing.variable(node).negated());
  }
}
