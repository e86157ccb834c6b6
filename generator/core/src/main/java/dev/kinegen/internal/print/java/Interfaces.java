package dev.kinegen.internal.print.java;

import com.palantir.javapoet.MethodSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.runtime.Dynamics;
import dev.kinegen.runtime.ForwardKinematics;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.PartialInverse;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.PositionInverse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The runtime's interfaces that a class implements: each one whose methods it has. */
record Interfaces(List<Class<?>> types) {
  static Interfaces of(Compilation arm) {
    Contents contents = arm.contents();
    if (contents.isStandalone()) {
      return new Interfaces(List.of());
    }
    List<Class<?>> types = new ArrayList<>();
    // Kinematics has a default for jacobianRate, but that is wrong for coupled joints.
    types.add(
        Contents.KINEMATICS.stream().allMatch(contents::includes)
            ? Kinematics.class
            : ForwardKinematics.class);
    if (arm.description().hasMasses() && Contents.DYNAMICS.stream().allMatch(contents::includes)) {
      types.add(Dynamics.class);
    }
    List<ClosedForm> forms = arm.inverses().stream().map(Compilation.Listed::what).toList();
    forms.stream()
        .filter(ClosedForm::isPublic)
        .forEach(
            form ->
                types.add(
                    form.goal() == GoalKind.POSE ? PoseInverse.class : PositionInverse.class));
    if (!forms.stream().allMatch(ClosedForm::isPublic)) {
      types.add(PartialInverse.class);
    }
    return new Interfaces(List.copyOf(types));
  }

  /** Starts a public method, with {@code @Override} if an interface declares it. */
  MethodSpec.Builder method(String name) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC);
    return declares(name) ? method.addAnnotation(Override.class) : method;
  }

  /** Starts a public method, with Javadoc only if it inherits none. */
  MethodSpec.Builder method(String name, String javadoc) {
    return declares(name) ? method(name) : method(name).addJavadoc("$L", javadoc);
  }

  boolean declares(String name) {
    return types.stream()
        .flatMap(type -> Stream.of(type.getMethods()))
        .anyMatch(method -> method.getName().equals(name));
  }
}
