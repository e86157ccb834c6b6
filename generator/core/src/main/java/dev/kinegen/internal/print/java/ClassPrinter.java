package dev.kinegen.internal.print.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.print.formula.MassTable;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.Scratch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Prints an arm's class. The same compilation gives the same bytes everywhere. */
public final class ClassPrinter {
  private ClassPrinter() {}

  public static String print(Compilation arm, String packageName) {
    Description description = arm.description();
    ClassName name = ClassName.get(packageName, ClassNames.of(description.name()));
    Constructors constructors = new Constructors(description, arm.construction());
    Interfaces interfaces = Interfaces.of(arm);
    JointList joints =
        new JointList(description, arm.construction(), arm.contents().isStandalone());
    BatchMethods batch = new BatchMethods(arm);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(javadoc(arm))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addSuperinterfaces(interfaces.types().stream().map(ClassName::get).toList())
            .addField(constructors.constants())
            .addField(joints.field())
            .addFields(batch.field().stream().toList())
            .addMethod(
                constructors.constructor(
                    CodeBlock.join(List.of(joints.assignment(), batch.assignment()), "")))
            .addMethod(
                interfaces
                    .method("name", "Returns the name in the arm's description.\n")
                    .returns(String.class)
                    .addStatement("return $L", JavaText.literal(description.name()))
                    .build())
            .addMethod(
                interfaces
                    .method(
                        "dof", "Returns the number of joints, which is the length of {@code q}.\n")
                    .returns(int.class)
                    .addStatement("return $L", description.dof())
                    .build())
            .addMethods(joints.getters(interfaces));
    double[] axis = description.unitToolAxis();
    if (interfaces.declares("toolAxis") && !Arrays.equals(axis, new double[] {0, 0, 1})) {
      type.addMethod(toolAxis(axis, interfaces));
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
    arm.methods().forEach(method -> type.addMethods(StraightMethods.of(method, interfaces)));
    type.addMethods(batch.methods(interfaces));
    InverseMethods.addTo(type, arm.inverses(), description.dof(), interfaces);
    arm.configuration()
        .ifPresent(
            labels ->
                type.addMethod(ConfigurationMethod.of(labels, description.dof(), interfaces)));
    type.addFields(constructors.fields());
    String source =
        JavaFile.builder(packageName, type.build()).skipJavaLangImports(true).build().toString();
    return "// "
        + JavaText.comment(arm.mark())
        + "\n"
        + (arm.contents().isStandalone() ? EmbeddedRuntime.addTo(source) : source);
  }

  private static MethodSpec toolAxis(double[] axis, Interfaces interfaces) {
    MethodSpec.Builder method =
        interfaces
            .method("toolAxis")
            .addParameter(double[].class, "xyz")
            .addStatement("$1T.room($2S, $2L, 3)", Checks.class, "xyz");
    for (int k = 0; k < 3; k++) {
      method.addStatement("xyz[$L] = $L", k, JavaText.number(axis[k]));
    }
    return method.build();
  }

  private static String preformatted(List<String> lines) {
    return lines.stream()
        .map(JavaText::javadoc)
        .collect(Collectors.joining("\n", "<pre>\n", "\n</pre>\n\n"));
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
            .add("$L", preformatted(ArmTable.of(description).text()));
    if (description.hasMasses() && arm.contents().includesDynamics()) {
      text.add(
              "<p>The masses, with their centres in $L:\n\n", description.units().length().plural())
          .add("$L", preformatted(MassTable.text(description)))
          .add(
              """
              <p>Constants such as MX2 and ZZ2 are these masses regrouped, in SI units: each link has a frame
              whose z is its joint's axis, and takes over what it can of the next link's inertia.

              """);
    }
    return text.add(
            "<p>Lengths are in metres and angles in radians. The class is immutable and"
                + " thread-safe, and its\n")
        .add(
            "methods do not allocate. In them, c1 is the cosine of the first joint's angle, s23 the"
                + " sine of\n")
        .add("the second plus the third, and c2m3 the cosine of the second minus the third.\n")
        .build();
  }
}
