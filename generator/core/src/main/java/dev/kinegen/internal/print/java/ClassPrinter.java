package dev.kinegen.internal.print.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.tasks.files.OutputFiles;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.Scratch;
import java.util.Arrays;
import javax.lang.model.element.Modifier;

/** Prints an arm's class. The same compilation gives the same bytes everywhere. */
public final class ClassPrinter {

  private ClassPrinter() {}

  public static String print(Compilation arm, String packageName) {
    Description description = arm.description();
    ClassName name = ClassName.get(packageName, ClassNames.of(description.name()));
    Constructors constructors = new Constructors(description, arm.construction());
    FieldSpec joints = constructors.joints();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(javadoc(arm))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addSuperinterfaces(
                arm.methods().stream()
                    .map(method -> ClassName.get(method.what().declaredIn()))
                    .distinct()
                    .toList())
            .addFields(constructors.constants())
            .addField(joints)
            .addMethod(constructors.constructor())
            .addMethod(
                getter("name", ClassName.get(String.class), JavaText.literal(description.name())))
            .addMethod(getter("dof", TypeName.INT, Integer.toString(description.dof())))
            .addMethod(getter("joints", joints.type(), joints.name()));
    double[] axis = description.unitToolAxis();
    if (!Arrays.equals(axis, new double[] {0, 0, 1})) {
      type.addMethod(toolAxis(axis));
    }
    int spilled =
        arm.methods().stream().mapToInt(method -> method.body().spilled()).max().orElse(0);
    if (spilled > 0) {
      type.addField(
          FieldSpec.builder(
                  Scratch.class, "SPILLS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .addJavadoc(
                  "For the values that the parts of a long method hand on, where they are too many"
                      + " for arguments.\n")
              .initializer("new $T($L)", Scratch.class, spilled)
              .build());
    }
    arm.methods().forEach(method -> type.addMethods(StraightMethods.of(method)));
    BatchMethods.addTo(type, arm);
    InverseMethods.addTo(type, arm.inverses(), description.dof());
    type.addFields(constructors.fields());
    return OutputFiles.MARK
        + " "
        + Resources.version()
        + ". Change the arm's description, not this file.\n"
        + JavaFile.builder(packageName, type.build()).skipJavaLangImports(true).build();
  }

  private static MethodSpec getter(String name, TypeName type, String value) {
    return StraightMethods.overriding(name).returns(type).addStatement("return $L", value).build();
  }

  private static MethodSpec toolAxis(double[] axis) {
    MethodSpec.Builder method =
        StraightMethods.overriding("toolAxis")
            .addParameter(double[].class, "xyz")
            .addStatement("$1T.room($2S, $2L, 3)", Checks.class, "xyz");
    for (int k = 0; k < 3; k++) {
      method.addStatement("xyz[$L] = $L", k, JavaText.number(axis[k]));
    }
    return method.build();
  }

  private static CodeBlock javadoc(Compilation arm) {
    Description description = arm.description();
    CodeBlock.Builder text =
        CodeBlock.builder()
            .add(
                "The kinematics of $L, unrolled from its $L.\n\n",
                JavaText.javadoc(description.name()),
                description.hasDhRows() ? "Denavit-Hartenberg table" : "joints' axes")
            .add("<p>$L\n\n", String.join("\n", ArmTable.conventions(description)))
            .add("<pre>\n");
    ArmTable.of(description).text().forEach(line -> text.add("$L\n", JavaText.javadoc(line)));
    return text.add("</pre>\n\n")
        .add(
            "<p>Lengths are in metres and angles in radians. The class is immutable and"
                + " thread-safe, and its\n")
        .add(
            "methods do not allocate. In them, c1 is the cosine of the first joint's angle, s23 the"
                + " sine of\n")
        .add("the second plus the third, and c2m3 the cosine of the second minus the third.\n")
        .build();
  }
}
