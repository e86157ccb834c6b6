package dev.kinegen.internal.print.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.tasks.files.OutputFiles;
import dev.kinegen.runtime.Kinematics;
import java.util.Arrays;
import javax.lang.model.element.Modifier;

/** Prints an arm's class. The same compilation gives the same bytes everywhere. */
public final class ClassPrinter {

  private ClassPrinter() {}

  public static String print(Compilation arm, String packageName) {
    Description description = arm.description();
    ClassName name = ClassName.get(packageName, ClassNames.of(description.name()));
    Members members = new Members(description.free());

    // The methods come first: printing them shows which constants and fields are needed.
    TypeSpec.Builder body = TypeSpec.classBuilder(name);
    ForwardMethods forward = new ForwardMethods(arm, members);
    Arrays.stream(Method.values()).map(forward::of).forEach(body::addMethods);
    body.addMethods(forward.batch());
    if (arm.inverse() instanceof Inverse.ClosedForm form) {
      InverseMethods.addTo(body, form, members, description.dof());
    }

    TypeSpec printed = body.build();
    Constructors constructors = new Constructors(arm, members);
    MethodSpec constructor = constructors.constructor();

    TypeSpec type =
        TypeSpec.classBuilder(name)
            .addJavadoc(javadoc(arm))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addSuperinterface(Kinematics.class)
            .addSuperinterfaces(printed.superinterfaces())
            .addFields(members.constantDeclarations())
            .addField(constructors.joints())
            .addFields(printed.fieldSpecs())
            .addFields(members.fieldDeclarations())
            .addMethod(constructor)
            .addMethod(
                getter("name", ClassName.get(String.class), JavaText.literal(description.name())))
            .addMethod(getter("dof", TypeName.INT, Integer.toString(description.dof())))
            .addMethod(getter("joints", constructors.joints().type(), constructors.joints().name()))
            .addMethods(printed.methodSpecs())
            .addTypes(printed.typeSpecs())
            .build();
    String source =
        JavaFile.builder(packageName, type).skipJavaLangImports(true).build().toString();
    return OutputFiles.MARK
        + " "
        + Resources.version()
        + ". Change the arm's description, not this file.\n"
        + source.replaceAll(
            "(private (static )?final (double|int) .*;\n)\n(?= +private \\2?final \\3 )", "$1");
  }

  private static MethodSpec getter(String name, TypeName type, String value) {
    return ForwardMethods.overriding(name).returns(type).addStatement("return $L", value).build();
  }

  private static CodeBlock javadoc(Compilation arm) {
    Description description = arm.description();
    CodeBlock.Builder text =
        CodeBlock.builder()
            .add(
                "The kinematics of $L, unrolled from its Denavit-Hartenberg table.\n\n",
                JavaText.javadoc(description.name()))
            .add(
                "<p>The convention is $L: each row is $L.\n\n",
                description.convention().word(),
                description.convention().product())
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
