package dev.kinegen.internal.java;

import static dev.kinegen.internal.java.VectorTypes.LONG_VECTOR;
import static dev.kinegen.internal.java.VectorTypes.OPERATORS;
import static dev.kinegen.internal.java.VectorTypes.VECTOR;

import com.palantir.javapoet.MethodSpec;
import java.util.List;

/**
 * The vector sine and cosine. A table would need gathers, so this removes half turns and uses
 * polynomials, which interpolate at Chebyshev nodes and are within 4e-17 on [-pi/2, pi/2].
 */
final class VectorTrigonometry {
  /** Of (sin r - r) / r³, in powers of r². */
  private static final double[] SINE = {
    -0.16666666666666666, 0.008333333333333316, -0.00019841269841254966, 2.7557319219160833e-06,
    -2.505210761669045e-08, 1.6058977292642743e-10, -7.643969663988074e-13, 2.7314368769379893e-15
  };

  /** Of (cos r - 1) / r², in powers of r². */
  private static final double[] COSINE = {
    -0.5, 0.04166666666666634, -0.0013888888888860694, 2.4801587292441663e-05,
    -2.755731776674132e-07, 2.08766308298722e-09, -1.1464688686901012e-11, 4.6276610380051693e-14
  };

  // Pi in two parts. The head has 32 bits, so its product with a count of half turns is exact.
  private static final double PI_HEAD = 3.1415926534682512;
  private static final double PI_TAIL = 1.2154201013012384e-10;

  private VectorTrigonometry() {}

  static MethodSpec method() {
    MethodSpec.Builder method =
        VectorTypes.helper("cosSin")
            .addJavadoc(
                "Replaces a row of angles with their cosines, and puts their sines in the next"
                    + " row.\n")
            .addParameter(double[].class, "scratch")
            .addParameter(int.class, "row")
            .addParameter(int.class, "count")
            .beginControlFlow("for (int i = row * BLOCK, end = i + count; i < end; i += LANES)")
            .addStatement("$1T angle = $1T.fromArray(SPECIES, scratch, i)", VECTOR)
            .addComment(
                "Adding 1.5 * 2^52 rounds to whole half turns, and leaves their parity in the last"
                    + " bit.")
            .addStatement(
                "$T rounded = angle.mul($L).add(0x1.8p52)", VECTOR, JavaText.number(1 / Math.PI))
            .addStatement(
                "$T sign = rounded.reinterpretAsLongs().lanewise($T.LSHL, 63)",
                LONG_VECTOR,
                OPERATORS)
            .addStatement("$T halfTurns = rounded.sub(0x1.8p52)", VECTOR)
            .addStatement(
                "$T r = angle.sub(halfTurns.mul($L))$Z.sub(halfTurns.mul($L))",
                VECTOR,
                JavaText.number(PI_HEAD),
                JavaText.number(PI_TAIL))
            .addStatement("$T square = r.mul(r)", VECTOR);
    horner(method, "cos", COSINE);
    method.addStatement("cos = cos.mul(square).add(1.0)");
    horner(method, "sin", SINE);
    method.addStatement("sin = sin.mul(square.mul(r)).add(r)");
    for (String name : List.of("cos", "sin")) {
      method.addStatement(
          "$L.reinterpretAsLongs().lanewise($T.XOR,"
              + " sign).reinterpretAsDoubles()$Z.intoArray(scratch, $L)",
          name,
          OPERATORS,
          name.equals("cos") ? "i" : "i + BLOCK");
    }
    return method.endControlFlow().build();
  }

  private static void horner(MethodSpec.Builder method, String name, double[] coefficients) {
    int last = coefficients.length - 1;
    method.addStatement(
        "$T $L = square.mul($L).add($L)",
        VECTOR,
        name,
        JavaText.number(coefficients[last]),
        JavaText.number(coefficients[last - 1]));
    for (int i = last - 2; i >= 0; i--) {
      method.addStatement("$1L = $1L.mul(square).add($2L)", name, JavaText.number(coefficients[i]));
    }
  }
}
