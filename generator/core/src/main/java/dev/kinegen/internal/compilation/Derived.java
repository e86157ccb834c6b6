package dev.kinegen.internal.compilation;

import dev.kinegen.internal.derive.batch.Batch;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.derive.inverse.Inverses;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.reference.SampleValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that is derived for one arm. It is the same for every language. */
record Derived(
    Description description,
    Contents contents,
    Builder builder,
    Map<Method, Routine> methods,
    Optional<Batch> batch,
    Inverse inverse) {
  static Derived of(
      Description description, Contents contents, List<Method> methods, Builder builder) {
    Map<Method, Routine> routines = new LinkedHashMap<>();
    methods.forEach(method -> routines.put(method, method.derivation().apply(method.outputs())));
    Chain chain = Chains.of(description);
    Inverse inverse =
        contents.includesInverse()
            ? Inverses.derive(chain, builder, SampleValues.varied(description))
            : new Inverse(List.of(), "it was not asked for");
    // The table's loops are in the runtime. Without them, a batch takes the postures one by one.
    boolean hasTable =
        !methods.isEmpty() && contents.includes(Contents.BATCH) && !contents.isStandalone();
    Optional<Batch> batch = hasTable ? Batch.of(chain, builder) : Optional.empty();
    return new Derived(description, contents, builder, routines, batch, inverse);
  }

  Derived withInverse(Inverse other) {
    return new Derived(description, contents, builder, methods, batch, other);
  }

  List<Routine> routines() {
    List<Routine> all = new ArrayList<>(methods.values());
    batch.ifPresent(table -> all.add(table.constants()));
    inverse.forms().forEach(form -> all.add(form.routine()));
    inverse.configuration().ifPresent(labels -> all.add(labels.routine()));
    return all;
  }

  /** Returns the arrays that the routines may name. */
  List<Array> arrays() {
    List<Array> all = new ArrayList<>();
    methods.keySet().forEach(method -> all.addAll(method.arrays()));
    inverse.forms().forEach(form -> all.add(form.goal().array()));
    return all;
  }
}
