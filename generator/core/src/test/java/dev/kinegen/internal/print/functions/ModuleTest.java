package dev.kinegen.internal.print.functions;

import static dev.kinegen.internal.print.python.PythonDialect.PYTHON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.print.functions.Trial.Call;
import dev.kinegen.internal.print.python.ModulePrinter;
import dev.kinegen.testing.Arms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Modules in Python, where NumPy's warnings are errors. */
@Tag("native")
class ModuleTest {
  private static final String PYTHON3 = System.getProperty("python", "python3");

  /** Prints a call's outputs, once an array of such inputs has given the same. */
  private static final String START =
      """
      import inspect
      import numpy as np
      NaN, Infinity = np.nan, np.inf

      def show(function, kind, are_poses, values, *inputs):
          names = [p.name for p in inspect.signature(function).parameters.values() if p.kind == p.KEYWORD_ONLY]
          def results(*arrays):
              result = function(*arrays, **dict(zip(names, values, strict=True)))
              return result if isinstance(result, tuple) else (result,)
          if kind == "SOLUTIONS" and len(inputs[0]) == 12:
              inputs = np.reshape([*inputs[0], 0, 0, 0, 1], (4, 4)), inputs[1]
          ones = results(*inputs)
          if kind != "SOLUTIONS" and inputs:
              for one, many in zip(ones, results(np.tile(inputs[0], (2, 2100, 1)), *inputs[1:])):
                  assert many.shape == (2, 2100, *one.shape)
                  np.testing.assert_allclose(many, np.broadcast_to(one, many.shape), 1e-7, 1e-11)
          for one, is_pose in zip(ones, are_poses or [False]):
              assert not is_pose or (one[..., 3, :] == [0, 0, 0, 1]).all()
              print(*np.ravel(one[..., :3, :] if is_pose else one).tolist(), end=" ")
          print()

      """;

  @TempDir Path folder;

  @Test
  void everyFunctionAgreesWithTheReferenceAndPassesRuff() throws Exception {
    StringBuilder script = new StringBuilder();
    List<Call> calls = new ArrayList<>();
    for (Trial trial : Trial.all(PYTHON)) {
      script.append("import %s_kinematics as arm\n".formatted(write(trial).stem()));
      for (Call call : trial.calls()) {
        calls.add(call);
        script.append(
            "show(arm.%s, '%s', %s, %s, %s)\n"
                .formatted(
                    call.function(),
                    call.kind(),
                    call.outputs().stream().map(a -> a.name().startsWith("pose") ? 1 : 0).toList(),
                    Arrays.toString(trial.arguments()),
                    call.inputs().stream()
                        .map(Arrays::toString)
                        .collect(Collectors.joining(", "))));
      }
    }
    assertThat(Tool.run(folder, "ruff check --no-cache --isolated .")).contains("passed");
    Trial.check(calls, python(START + script));
  }

  @Test
  void usersNamesStayText() throws Exception {
    write(Trial.awkward(PYTHON));
    String output =
        python(
            """
            import inspect
            import arm_3_awkward_names_kinematics as arm
            print(arm.JOINT_NAMES[0], arm.JOINT_NAMES[0] in arm.__doc__)
            print(*inspect.signature(arm.left_grip_pose).parameters)
            """);
    assertThat(output.lines())
        .containsExactly(Trial.HOSTILE + " True", "q y1 B0 lambda_ l q_ int p");
  }

  @Test
  void oddInputIsRefusedOrGivesNaN() throws Exception {
    Trial ur5e = write(Trial.of(Arms.sample("ur5e"), PYTHON));
    write(Trial.awkward(PYTHON));
    String output =
        python(
            """
            import numpy as np
            import arm_3_awkward_names_kinematics as free
            import ur5e_kinematics as arm

            def refuses(function, *arguments, **keywords):
                try:
                    function(*arguments, **keywords)
                except ValueError:
                    return True
                return False

            values = dict(y1=20, B0=10, lambda_=3, l=2, q_=100, int=0, p=0)
            assert refuses(arm.forward, [0] * 7) and refuses(arm.forward, np.zeros((6, 1)))
            assert refuses(arm.forward, 1) and refuses(arm.inverse, np.eye(3))
            assert refuses(arm.inverse, np.eye(4), [0] * 5)
            assert not refuses(free.limits, **values)
            assert refuses(free.limits, **values | {"l": -1})
            assert refuses(free.limits, **values | {"y1": np.inf})
            assert arm.forward(np.zeros((0, 6))).shape == (0, 4, 4)
            assert arm.inverse(arm.forward([1] * 6).T).shape == (0, 6)
            assert np.isnan(arm.position([np.inf, 0, 0, 0, 0, 0])[0])
            huge = [1, 10**15, 3, -(10**12), 5, 6]
            print(*arm.forward(huge)[:3].ravel())
            print(*arm.forward([huge])[0, :3].ravel())
            """);
    double[] pose = ur5e.reference().pose(1, 1e15, 3, -1e12, 5, 6).toArray();
    assertThat(output.lines())
        .hasSize(2)
        .allMatch(line -> Arms.gap(Tool.numbers(line), pose) < 1e-12);
  }

  @Test
  void theNotebookPrintsWhatItsPageSays() throws Exception {
    write(Trial.of(Arms.sample("puma560"), PYTHON));
    assertThat(python(String.join("\n", Tool.blocks("python.md", "python"))))
        .isEqualTo(String.join("", Tool.blocks("python.md", "text")));
  }

  private Trial write(Trial trial) throws IOException {
    Files.writeString(
        folder.resolve(trial.stem() + "_kinematics.py"), ModulePrinter.print(trial.arm()));
    return trial;
  }

  private String python(String script) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("script.py"), script);
    return Tool.run(folder, PYTHON3 + " -X utf8 -W error script.py");
  }
}
