package dev.kinegen.internal.print.java;

import static dev.kinegen.internal.print.java.VectorTypes.OPERATORS;
import static dev.kinegen.internal.print.java.VectorTypes.VECTOR;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Part;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Step;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * The nested class that runs {@code forwardBatch} on the Vector API.
 *
 * <p>It works on blocks of poses, in short loops that hand their values on in rows of a scratch
 * array. The JIT stops inlining in a long loop, and then boxes every vector.
 */
final class VectorClass {

  private static final int STEPS_IN_A_KERNEL = 80;

  private final ClassName owner;
  private final Members members;
  private final Routine routine;
  private final TypeSpec.Builder type;
  private final CodeBlock.Builder calls = CodeBlock.builder();
  private final Map<Node, Integer> rows = new HashMap<>();
  private final BitSet rowsInUse = new BitSet();
  private int rowCount;

  VectorClass(ClassName owner, Compilation arm, Members members) {
    this.owner = owner;
    this.members = members;
    this.routine = arm.routine(Method.FORWARD);
    this.type =
        TypeSpec.classBuilder("Simd")
            .addJavadoc(
                "The batch on vector instructions. It is loaded only if they are available.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }

  void addTo(TypeSpec.Builder outer) {
    angles();
    products();
    type.addField(constant(VectorTypes.SPECIES, "SPECIES", "$T.SPECIES_PREFERRED", VECTOR))
        .addField(constant(TypeName.INT, "LANES", "SPECIES.length()"))
        // Not a power of two, or the rows would compete for the same cache sets.
        .addField(constant(TypeName.INT, "BLOCK", "9 * $T.max(8, LANES)", Math.class))
        .addField(
            constant(
                ParameterizedTypeName.get(ThreadLocal.class, double[].class),
                "SCRATCH",
                "$T.withInitial(() -> new double[$L * BLOCK])",
                ThreadLocal.class,
                rowCount))
        .addMethods(VectorTrigonometry.methods())
        .addMethod(isOrdinary())
        .addMethod(driver());
    outer
        .addField(constant(TypeName.BOOLEAN, "VECTORS", "hasVectors()"))
        .addMethod(hasVectors())
        .addType(type.build());
  }

  /** Adds up the angles that are sums, and puts each angle's cosine and sine in two rows. */
  private void angles() {
    Map<Node, List<Node>> byAngle =
        routine
            .nodes()
            .filter(Node::isSineOrCosine)
            .collect(
                Collectors.groupingBy(
                    n -> n.inputs().get(0), LinkedHashMap::new, Collectors.toList()));
    Map<Node, Integer> angleRows = new LinkedHashMap<>();
    byAngle.forEach(
        (angle, functions) -> {
          int row = 2 * angleRows.size();
          angleRows.put(angle, row);
          functions.forEach(
              function -> rows.put(function, function.op() == Op.COS ? row : row + 1));
        });
    rowCount = 2 * angleRows.size();
    rowsInUse.set(0, rowCount);
    Map<Node, Integer> sumRows = new LinkedHashMap<>(angleRows);
    sumRows.keySet().removeIf(angle -> angle.op() == Op.REDUCE);
    Set<Node> sums = Set.copyOf(Schedule.cone(sumRows.keySet().stream()));
    List<Step> steps = routine.nodes().filter(sums::contains).<Step>map(Step.Compute::new).toList();
    Set<Node> reads =
        sums.stream()
            .filter(n -> n.op() == Op.INPUT || n.op() == Op.REDUCE)
            .collect(Collectors.toSet());
    if (!steps.isEmpty()) {
      kernels(
          "angles",
          Part.split(new Routine(steps, routine.names()), STEPS_IN_A_KERNEL, reads, Set.of()),
          sumRows);
    }
    angleRows.forEach(
        (angle, row) -> {
          String source =
              sumRows.containsKey(angle)
                  ? "scratch, " + row + " * BLOCK"
                  : "q[" + angle.inputs().get(0).index() + "], start";
          calls.addStatement("cosSin($L, scratch, $L, count)", source, row);
        });
  }

  private void products() {
    Set<Node> functions = routine.nodes().filter(Node::isSineOrCosine).collect(Collectors.toSet());
    Set<Node> given = Set.copyOf(Schedule.cone(functions.stream()));
    Set<Node> slides =
        routine
            .nodes()
            .filter(n -> n.op() == Op.INPUT && !given.contains(n))
            .collect(Collectors.toSet());
    kernels("products", Part.split(routine, STEPS_IN_A_KERNEL, slides, given), Map.of());
  }

  /** Adds a method for each part. {@code results} are nodes that must end up in given rows. */
  private void kernels(String name, List<Part> parts, Map<Node, Integer> results) {
    for (int i = 0; i < parts.size(); i++) {
      Routine piece = parts.get(i).routine();
      List<Node> handedOn = i + 1 < parts.size() ? parts.get(i + 1).inherited() : List.of();
      Set<Node> computed = piece.nodes().collect(Collectors.toSet());
      Map<Node, Integer> loads = new LinkedHashMap<>();
      piece
          .reads()
          .filter(n -> n.isPerCall() && !computed.contains(n))
          .forEach(n -> loads.put(n, rows.get(n)));
      Map<Node, Integer> saves = new LinkedHashMap<>();
      piece
          .nodes()
          .filter(node -> handedOn.contains(node) || results.containsKey(node))
          .forEach(
              node -> saves.put(node, results.containsKey(node) ? results.get(node) : freeRow()));
      rows.putAll(saves);
      parts.get(i).inherited().stream()
          .filter(node -> !handedOn.contains(node) && !results.containsKey(node))
          .forEach(node -> rowsInUse.clear(Objects.requireNonNull(rows.get(node))));
      String method = parts.size() == 1 ? name : name + (i + 1);
      type.addMethod(
          arrays(VectorTypes.helper(method))
              .addParameter(double[].class, "scratch")
              .addParameter(int.class, "start")
              .addParameter(int.class, "count")
              .addCode(new VectorKernel(piece, members, loads, saves).print())
              .build());
      calls.addStatement("$L(arm, q, poses, scratch, start, count)", method);
    }
  }

  private int freeRow() {
    int row = rowsInUse.nextClearBit(0);
    rowsInUse.set(row);
    rowCount = Math.max(rowCount, row + 1);
    return row;
  }

  private MethodSpec driver() {
    return arrays(MethodSpec.methodBuilder("forwardBatch").addModifiers(Modifier.STATIC))
        .addJavadoc("Computes whole vectors of poses, and returns where the tail begins.\n")
        .addParameter(int.class, "from")
        .addParameter(int.class, "to")
        .returns(int.class)
        .addStatement("double[] scratch = SCRATCH.get()")
        .addStatement("int end = from + SPECIES.loopBound(to - from)")
        .beginControlFlow("for (int start = from, count; start < end; start += count)")
        .addStatement("count = $T.min(BLOCK, end - start)", Math.class)
        .beginControlFlow("if (isOrdinary(q, start, count))")
        .addCode(calls.build())
        .nextControlFlow("else")
        .beginControlFlow("for (int i = start; i < start + count; i++)")
        .addStatement("arm.forwardAt(q, poses, i)")
        .endControlFlow()
        .endControlFlow()
        .endControlFlow()
        .addStatement("return end")
        .build();
  }

  private static MethodSpec isOrdinary() {
    return VectorTypes.helper("isOrdinary")
        .addJavadoc(
            "Returns false if a block may hold a NaN or a huge value, which the plain form"
                + " handles.\n")
        .addParameter(double[][].class, "q")
        .addParameter(int.class, "start")
        .addParameter(int.class, "count")
        .returns(boolean.class)
        .beginControlFlow("for (double[] joint : q)")
        .addStatement("$1T sum = $1T.zero(SPECIES)", VECTOR)
        .beginControlFlow("for (int i = start; i < start + count; i += LANES)")
        .addStatement("sum = sum.add($T.fromArray(SPECIES, joint, i).abs())", VECTOR)
        .endControlFlow()
        .beginControlFlow("if (!sum.compare($T.LE, 8192.0).allTrue())", OPERATORS)
        .addStatement("return false")
        .endControlFlow()
        .endControlFlow()
        .addStatement("return true")
        .build();
  }

  private static MethodSpec hasVectors() {
    return VectorTypes.helper("hasVectors")
        .returns(boolean.class)
        .beginControlFlow("try")
        .addStatement("$T.forName($S)", Class.class, VECTOR.canonicalName())
        .addStatement("return Simd.LANES > 1")
        .nextControlFlow("catch ($T | $T absent)", ClassNotFoundException.class, LinkageError.class)
        .addStatement("return false")
        .endControlFlow()
        .build();
  }

  private MethodSpec.Builder arrays(MethodSpec.Builder method) {
    return method
        .addParameter(owner, "arm")
        .addParameter(double[][].class, "q")
        .addParameter(double[][].class, "poses");
  }

  private static FieldSpec constant(TypeName type, String name, String value, Object... arguments) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer(value, arguments)
        .build();
  }
}
