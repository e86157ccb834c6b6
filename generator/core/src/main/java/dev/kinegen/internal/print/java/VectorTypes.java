package dev.kinegen.internal.print.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Modifier;

/** The Vector API's types, by name: the generator itself runs without the incubator module. */
final class VectorTypes {
  static final String MODULE = "jdk.incubator.vector";
  static final ClassName VECTOR = ClassName.get(MODULE, "DoubleVector");
  static final ClassName OPERATORS = ClassName.get(MODULE, "VectorOperators");
  static final TypeName SPECIES =
      ParameterizedTypeName.get(
          ClassName.get(MODULE, "VectorSpecies"), ClassName.get(Double.class));

  private VectorTypes() {}

  static MethodSpec.Builder helper(String name) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
  }
}
