package dev.kinegen.internal.print.functions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.testing.Arms;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Runs other languages' tools. */
final class Tool {
  private Tool() {}

  /** Runs a command, whose words have no spaces, and returns what it printed. It must succeed. */
  static String run(Path folder, String command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command.split(" +"));
    // The leak checker needs ptrace, which containers lack; and a header allocates nothing.
    builder.environment().put("ASAN_OPTIONS", "detect_leaks=0");
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s:%n%.3000s", command, output).isZero();
    return output;
  }

  static double[] numbers(String line) {
    return Arrays.stream(line.replace("nan", "NaN").replace("inf", "Infinity").split(" "))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Returns a page's blocks of one language. */
  static List<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Arms.text(Arms.ROOT.resolve("docs/" + page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
