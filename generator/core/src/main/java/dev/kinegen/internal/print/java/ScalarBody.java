package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine.Name;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a listing as statements: inputs, sines and cosines, intermediates, outputs. */
final class ScalarBody {
  private enum Paragraph {
    ANGLES,
    CIRCLES,
    PRODUCTS,
    OUTPUTS
  }

  private final Listing listing;
  private final ScalarExpressions expressions;
  private final String element;
  private final CodeBlock.Builder code = CodeBlock.builder();
  private @Nullable Paragraph paragraph;
  private int loops;
  private boolean stored;

  /** With {@code inBatch}, the arrays are those of {@code forwardBatch}, at index {@code i}. */
  ScalarBody(Listing listing, Members members, boolean inBatch) {
    this.listing = listing;
    this.element = inBatch ? "[i]" : "";
    this.expressions =
        new ScalarExpressions(
            listing::isInlined,
            node -> node.isPerCall() ? listing.variable(node) : new Name(members.read(node), false),
            element);
  }

  /** Prints the statements, after a blank line if they follow others. */
  CodeBlock print(boolean follows) {
    paragraph = follows ? Paragraph.OUTPUTS : null;
    List<Step> steps =
        listing.routine().steps().stream()
            .filter(step -> !(step instanceof Step.Compute c && listing.isInlined(c.node())))
            .toList();
    for (int at = 0; at < steps.size(); at++) {
      Step step = steps.get(at);
      Step next = steps.get(Math.min(at + 1, steps.size() - 1));
      if (step instanceof Step.Compute a
          && next instanceof Step.Compute b
          && isPair(a.node(), b.node())) {
        begin(Paragraph.CIRCLES);
        code.addStatement("double $L,$W$L", assignment(a.node()), assignment(b.node()));
        at++;
      } else if (!(step instanceof Step.Remark && next instanceof Step.Remark)) {
        print(step);
      }
    }
    for (; loops > 0; loops--) {
      code.endControlFlow();
    }
    return code.build();
  }

  private void print(Step step) {
    if (step instanceof Step.Compute compute) {
      begin(paragraphOf(compute.node()));
      code.addStatement("double $L", assignment(compute.node()));
    } else if (step instanceof Step.Store store) {
      begin(Paragraph.OUTPUTS);
      store(store);
    } else if (step instanceof Step.Require limit) {
      code.beginControlFlow(
              "if (!($L <= $L))",
              expressions.compared(limit.value()),
              expressions.compared(limit.bound()))
          .add("$L; // $L\n", loops == 0 ? "return 0" : "continue", limit.failure())
          .endControlFlow();
    } else if (step instanceof Step.Remark remark) {
      code.add("\n// $L\n", remark.text());
      paragraph = null;
    } else if (step instanceof Step.Fork fork) {
      code.beginControlFlow(
          "for (int $1L = 1; $1L >= ($2L > 0 ? -1 : 1); $1L -= 2)",
          fork.sign().label(),
          expressions.compared(fork.spread()));
      loops++;
    } else {
      solution(step.reads());
    }
  }

  private void store(Step.Store store) {
    String array = element.isEmpty() ? store.output().parameter() : "poses";
    CodeBlock value = expressions.use(store.value());
    String comment = value.toString().equals(store.name()) ? "" : " // " + store.name();
    if (stored && store.name().matches("r11|j1_?1")) {
      code.add("\n");
    }
    stored = true;
    code.add("$[$L[$L]$L = $L;$]$L\n", array, store.index(), element, value, comment);
  }

  private void solution(List<Value> joints) {
    begin(Paragraph.OUTPUTS);
    code.addStatement("int at = $L * count++", joints.size());
    for (int i = 0; i < joints.size(); i++) {
      code.addStatement(
          "solutions[$L] = $L", i == 0 ? "at" : "at + " + i, expressions.use(joints.get(i)));
    }
  }

  private CodeBlock assignment(Node node) {
    Name name = listing.variable(node);
    return CodeBlock.of(
        "$L = $L", name.text(), expressions.definition(new Value(node, name.negated())));
  }

  private Paragraph paragraphOf(Node node) {
    if (listing.routine().steps(Step.Solution.class).findAny().isPresent()) {
      return Paragraph.PRODUCTS; // an inverse's paragraphs are its remarks
    }
    if (node.isSineOrCosine()) {
      return Paragraph.CIRCLES;
    }
    boolean isInput = node.op() == Op.INPUT || node.op() == Op.REDUCE;
    return isInput || listing.variable(node).text().matches("(q|theta)\\d.*")
        ? Paragraph.ANGLES
        : Paragraph.PRODUCTS;
  }

  private void begin(Paragraph next) {
    if (paragraph != null && next != paragraph) {
      code.add("\n");
    }
    paragraph = next;
  }

  private static boolean isPair(Node a, Node b) {
    return a.op() == Op.COS && b.op() == Op.SIN && a.operands().equals(b.operands());
  }
}
