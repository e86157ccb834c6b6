package dev.kinegen.cli;

import dev.kinegen.Kinegen;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.tasks.MisuseException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code kinegen} command. */
@Command(
    name = "kinegen",
    description = "Compiles a robot arm's Denavit-Hartenberg table to unrolled Java.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    footer = {
      "  kinegen init scara              write a starter description, scara.yaml",
      "  kinegen check scara.yaml        see how it was understood",
      "  kinegen generate scara.yaml     write generated/kinematics/ScaraKinematics.java",
      "  kinegen generate --help         the options of a command",
      "",
      "The exit status is 0 for success, 1 for bad input or no solution, and 2 for bad usage."
    },
    subcommands = {
      GenerateCommand.class,
      CheckCommand.class,
      FkCommand.class,
      IkCommand.class,
      CalibrateCommand.class,
      EquationsCommand.class,
      ImportCommand.class,
      ExportCommand.class,
      InitCommand.class,
    })
public final class Main {
  static final int BAD_INPUT = 1;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((misuse, unused) -> explain(misuse))
            .setExecutionExceptionHandler((failure, unused, result) -> explain(failure, err));
    // A joint value such as -pi/2 looks like an option.
    Objects.requireNonNull(command.getSubcommands().get("fk"))
        .setUnmatchedOptionsArePositionalParams(true);
    int status = command.execute(arguments);
    if (out.checkError()) {
      err.println("kinegen: error: cannot write to standard output");
      status = BAD_INPUT;
    }
    err.flush();
    return status;
  }

  private static int explain(ParameterException misuse) {
    CommandLine command = misuse.getCommandLine();
    PrintWriter err = command.getErr();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
    } else {
      err.println(
          "kinegen: error: " + MisuseException.printable(String.valueOf(misuse.getMessage())));
      CommandLine.UnmatchedArgumentException.printSuggestions(misuse, err);
      err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return CommandLine.ExitCode.USAGE;
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof InvalidInputException invalid) {
      invalid.diagnostics().forEach(err::println);
    } else {
      err.println(
          "kinegen: error: this is a fault in kinegen ("
              + failure
              + "); please report it with the input");
    }
    return BAD_INPUT;
  }

  /** Documents declare UTF-8, so they must be UTF-8 whatever the locale. */
  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"kinegen " + Kinegen.version()};
    }
  }
}
