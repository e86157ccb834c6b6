package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.plan.Factor;
import dev.kinegen.internal.derive.plan.Plan;
import java.util.Optional;

/**
 * The tool point's Jacobian in the axes of a frame on the way. That frame is the tool of the chain
 * before it, and the world of the chain after it.
 */
record FrameJacobian(Plan whole, Plan before, Plan after) {
  void output(MatrixAlgebra algebra) {
    Columns columns = new Columns(algebra);
    Products products = new Products(whole, algebra, false).withAnglesFromBase();
    Matrix point = new WorldJacobian(after, algebra, columns).addColumns();
    Matrix lastLever = algebra.times(algebra.relabel(Matrix.IDENTITY, before.end()), point);
    int lastRun = before.trim(before.whole()).to() - 1;
    // Up to an earlier run both plans agree, and the whole one has a2*c2 + a3*c23 for its lever.
    new ToolJacobian(before, algebra, columns, ToolJacobian.Lever.LOCAL)
        .addColumns(
            factor -> {
              if (factor == before.factors().size() - 1) {
                return Optional.of(lastLever);
              }
              return factor < lastRun && before.factors().get(factor) instanceof Factor.Run
                  ? Optional.of(products.position(whole.whole().after(factor + 1)))
                  : Optional.empty();
            });
    columns.output();
  }
}
