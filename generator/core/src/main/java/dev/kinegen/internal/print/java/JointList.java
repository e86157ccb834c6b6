package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Rating;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Construction.Limits;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.runtime.Joint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Prints the list of joints; or, since a standalone class lacks {@link Joint}, an array of their
 * limits and ratings.
 */
record JointList(Description description, Construction construction, boolean isStandalone) {
  /** Returns a constant, or else a field that {@link #assignment} sets. */
  FieldSpec field() {
    String name = isStandalone ? "limits" : "joints";
    TypeName type =
        isStandalone
            ? TypeName.get(double[][].class)
            : ParameterizedTypeName.get(List.class, Joint.class);
    return construction.hasFixedLimits()
        ? FieldSpec.builder(
                type,
                name.toUpperCase(Locale.ROOT),
                Modifier.PRIVATE,
                Modifier.STATIC,
                Modifier.FINAL)
            .initializer(value())
            .build()
        : FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.FINAL).build();
  }

  /** Returns the constructor's statement, if the limits depend on its arguments. */
  CodeBlock assignment() {
    return construction.hasFixedLimits()
        ? CodeBlock.of("")
        : CodeBlock.of("this.$N = $L;\n", field(), value());
  }

  List<MethodSpec> getters(Interfaces interfaces) {
    FieldSpec field = field();
    if (!isStandalone) {
      return List.of(
          interfaces
              .method("joints")
              .returns(field.type())
              .addStatement("return $N", field)
              .build());
    }
    List<MethodSpec> getters = new ArrayList<>();
    BiConsumer<String, String> add =
        (name, what) ->
            getters.add(
                interfaces
                    .method(
                        name, "Returns a joint's " + what + ", which is infinite if it has none.\n")
                    .returns(double.class)
                    .addParameter(int.class, "joint")
                    .addStatement("return $N[joint][$L]", field, getters.size())
                    .build());
    add.accept("lowerLimit", "lower limit");
    add.accept("upperLimit", "upper limit");
    if (hasRatings()) {
      for (Rating rating : Rating.values()) {
        add.accept(rating.getter(), rating.key() + " in SI units");
      }
    }
    return getters;
  }

  private boolean hasRatings() {
    return construction.limits().stream().anyMatch(joint -> !joint.ratings().isEmpty());
  }

  private CodeBlock value() {
    CodeBlock entries =
        IntStream.range(0, description.dof())
            .mapToObj(this::entry)
            .collect(CodeBlock.joining(",\n"));
    return isStandalone
        ? CodeBlock.of("new double[][] {\n$>$>$L$<$<}", entries)
        : CodeBlock.of(
            "$T.unmodifiableList($T.asList(\n$>$>$L$<$<))",
            Collections.class,
            Arrays.class,
            entries);
  }

  private CodeBlock entry(int joint) {
    Row row = description.joints().get(joint);
    Limits<Expression> limits = construction.limits().get(joint);
    CodeBlock range =
        CodeBlock.of(
            "$L, $L", limit(limits.lower(), "NEGATIVE"), limit(limits.upper(), "POSITIVE"));
    CodeBlock ratings =
        Stream.of(Rating.values())
            .map(rating -> limit(Optional.ofNullable(limits.ratings().get(rating)), "POSITIVE"))
            .collect(CodeBlock.joining(", "));
    if (isStandalone) {
      return CodeBlock.of(
          "$L{$L$L}",
          asWritten(row, limits),
          range,
          hasRatings() ? CodeBlock.of(",$W$L", ratings) : "");
    }
    return CodeBlock.of(
        "$5Lnew $1T($2L, $1T.Type.$3L$4L)$6L",
        Joint.class,
        JavaText.literal(description.jointName(joint)),
        row.type().name(),
        limits.ends().findAny().isEmpty() ? "" : CodeBlock.of(", $L", range),
        asWritten(row, limits),
        limits.ratings().isEmpty() ? "" : CodeBlock.of("\n$>$>.withRatings($L)$<$<", ratings));
  }

  /** Returns a comment line with a joint's limits in the file's unit; degrees stand for radians. */
  private String asWritten(Row joint, Limits<Expression> limits) {
    Unit angle = description.units().angle() == Unit.RAD ? Unit.DEG : description.units().angle();
    Unit unit = joint.type() == RowType.REVOLUTE ? angle : description.units().length();
    if (unit == Unit.M
        || limits.ends().findAny().isEmpty()
        || !limits.ends().allMatch(Expression.Literal.class::isInstance)) {
      return "";
    }
    Limits<String> ends =
        new Limits<>(limits.lower(), limits.upper(), Map.of())
            .map(
                end ->
                    new BigDecimal(
                            ((Expression.Literal) end).value() / unit.size().toDouble(),
                            new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString());
    String from =
        ends.lower()
            .map(end -> (ends.upper().isPresent() ? "" : "from ") + end + " ")
            .orElse("up ");
    return "// "
        + from
        + ends.upper().map(end -> "to " + end + " ").orElse("")
        + unit.plural()
        + "\n";
  }

  private static CodeBlock limit(Optional<Expression> limit, String infinity) {
    return limit
        .map(Expressions.PLAIN::of)
        .orElse(CodeBlock.of("$T.$L_INFINITY", Double.class, infinity));
  }
}
