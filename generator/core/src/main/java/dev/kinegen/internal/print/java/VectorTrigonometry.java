package dev.kinegen.internal.print.java;

import static dev.kinegen.internal.print.java.VectorTypes.VECTOR;

import com.palantir.javapoet.MethodSpec;
import java.util.List;

/**
 * The vector sine and cosine, within 1e-15.
 *
 * <p>A table would need gathers. Instead, whole turns are removed, and tan(r/2) is taken as a
 * quotient p/q of polynomials, which interpolates it at Chebyshev nodes on [-pi, pi]. With k =
 * 2p/(p² + q²), the sine is kq and the cosine 1 - kp; no lane needs a sign or a swap.
 */
final class VectorTrigonometry {
  /** Of p/r, in powers of r². */
  private static final double[] P = {
    0.5, -0.01717443501628558, 1.231129949702248e-4, -2.275420619688422e-7, 5.876251171295814e-11
  };

  /** Of q, in powers of r². */
  private static final double[] Q = {
    1, -0.11768220336590444, 0.0017197429370990572, -6.335935753544246e-6, 5.216415440884155e-9
  };

  // A turn in two parts. The head has 32 bits, so its product with a count of turns is exact.
  private static final double TURN_HEAD = 2 * 3.1415926534682512;
  private static final double TURN_TAIL = 2 * 1.2154201013012384e-10;

  private VectorTrigonometry() {}

  static List<MethodSpec> methods() {
    return List.of(cosSin(), mulAdd(), all());
  }

  /** Two short loops overlap their rounds better than one long loop does. */
  private static MethodSpec cosSin() {
    MethodSpec.Builder method =
        VectorTypes.helper("cosSin")
            .addJavadoc(
                "Puts the cosines of some angles in a row, and their sines in the next, from"
                    + " tan(r/2) = p/q.\n")
            .addParameter(double[].class, "angles")
            .addParameter(int.class, "from")
            .addParameter(double[].class, "scratch")
            .addParameter(int.class, "row")
            .addParameter(int.class, "count")
            .beginControlFlow("for (int i = 0; i < count; i += LANES)")
            .addStatement("$1T r = $1T.fromArray(SPECIES, angles, from + i)", VECTOR)
            .addComment("Adding 1.5 * 2^52 rounds to a whole number.")
            .addStatement(
                "$T turns = mulAdd(r, all($L), all(0x1.8p52)).sub(0x1.8p52)",
                VECTOR,
                JavaText.number(1 / (2 * Math.PI)))
            .addStatement("r = mulAdd(turns, all($L), r)", JavaText.number(-TURN_HEAD))
            .addStatement("r = mulAdd(turns, all($L), r)", JavaText.number(-TURN_TAIL))
            .addStatement("r.intoArray(scratch, row * BLOCK + i)")
            .endControlFlow()
            .beginControlFlow("for (int i = 0; i < count; i += LANES)")
            .addStatement("$1T r = $1T.fromArray(SPECIES, scratch, row * BLOCK + i)", VECTOR)
            .addStatement("$T square = r.mul(r)", VECTOR);
    horner(method, "p", P);
    method.addStatement("p = p.mul(r)");
    horner(method, "q", Q);
    return method
        .addStatement("$T k = p.add(p).div(mulAdd(p, p, q.mul(q)))", VECTOR)
        .addStatement("all(1.0).sub(k.mul(p)).intoArray(scratch, row * BLOCK + i)")
        .addStatement("k.mul(q).intoArray(scratch, (row + 1) * BLOCK + i)")
        .endControlFlow()
        .build();
  }

  private static MethodSpec mulAdd() {
    return VectorTypes.helper("mulAdd")
        .addJavadoc(
            "Fuses only on wide vectors: they come with the instruction, and without it fma is very"
                + " slow.\n")
        .addParameter(VECTOR, "a")
        .addParameter(VECTOR, "b")
        .addParameter(VECTOR, "c")
        .returns(VECTOR)
        .addStatement("return LANES >= 4 ? a.fma(b, c) : a.mul(b).add(c)")
        .build();
  }

  private static MethodSpec all() {
    return VectorTypes.helper("all")
        .addParameter(double.class, "value")
        .returns(VECTOR)
        .addStatement("return $T.broadcast(SPECIES, value)", VECTOR)
        .build();
  }

  private static void horner(MethodSpec.Builder method, String name, double[] coefficients) {
    int last = coefficients.length - 1;
    method.addStatement("$T $L = all($L)", VECTOR, name, JavaText.number(coefficients[last]));
    for (int i = last - 1; i >= 0; i--) {
      method.addStatement(
          "$1L = mulAdd($1L, square, all($2L))", name, JavaText.number(coefficients[i]));
    }
  }
}
