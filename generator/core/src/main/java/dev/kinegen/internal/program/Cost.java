package dev.kinegen.internal.program;

import java.util.List;

/**
 * The operations of a method as it is emitted, outside its sines and cosines. A subtraction is an
 * addition, and a sign is free.
 */
public record Cost(long multiplies, long additions, long sincos) {
  public static Cost of(Routine routine) {
    long multiplies = 0;
    long additions = 0;
    long sincos = 0;
    for (Part part : Part.methods(routine)) {
      List<Node> nodes = part.routine().nodes().toList();
      multiplies += nodes.stream().filter(node -> node.op() == Op.MULTIPLY).count();
      additions += nodes.stream().filter(n -> n.op() == Op.ADD || n.op() == Op.SUBTRACT).count();
      sincos += nodes.stream().filter(Node::isSineOrCosine).map(Node::inputs).distinct().count();
    }
    return new Cost(multiplies, additions, sincos);
  }

  /** Returns text such as "4 multiplies, 3 additions, 2 sine-cosine pairs". */
  public String inWords() {
    return String.join(
        ", ",
        multiplies + (multiplies == 1 ? " multiply" : " multiplies"),
        additions + (additions == 1 ? " addition" : " additions"),
        sincos + (sincos == 1 ? " sine-cosine pair" : " sine-cosine pairs"));
  }
}
