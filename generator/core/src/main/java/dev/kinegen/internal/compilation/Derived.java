package dev.kinegen.internal.compilation;

import dev.kinegen.internal.derive.batch.Batch;
import dev.kinegen.internal.derive.batch.BatchRow;
import dev.kinegen.internal.derive.batch.Loop;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that was derived for one class, before it is listed. */
record Derived(Map<Method, Routine> methods, Optional<Batch> batch, Inverse inverse) {
  Derived withInverse(Inverse other) {
    return new Derived(methods, batch, other);
  }

  List<Loop> loops() {
    return batch.map(Batch::loops).orElse(List.of());
  }

  List<Routine> routines() {
    List<Routine> all = new ArrayList<>(methods.values());
    loops().forEach(loop -> all.add(loop.body()));
    inverse.forms().forEach(form -> all.add(form.routine()));
    return all;
  }

  /** Returns the arrays that the routines may name. */
  List<Array> arrays(int dof) {
    List<Array> all = new ArrayList<>();
    methods.keySet().forEach(method -> all.addAll(method.arrays()));
    BatchRow.all(dof).forEach(row -> all.add(row.array()));
    inverse.forms().forEach(form -> all.add(form.goal().array()));
    return all;
  }
}
