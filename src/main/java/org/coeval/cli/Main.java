package org.coeval.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.coeval.api.Home;
import org.coeval.api.Provenance;
import org.coeval.api.RunStopped;
import org.coeval.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code coeval} command. It turns every failure into a short message and an exit code. */
@Command(
    name = "coeval",
    description =
        "Finds a star cluster's age, metallicity, distance and reddening, with error bars.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class,
      FitCommand.class,
      SimulateCommand.class,
      InspectCommand.class,
      IsochronesCommand.class,
      CampaignCommand.class,
      ResumeCommand.class,
      StatusCommand.class,
      WorkerCommand.class,
      KeyCommand.class
    })
public final class Main {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int PARTLY_FAILED = 3;

  private final Home home;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a stack trace on failure.")
  boolean debug;

  private Main(Home home) {
    this.home = home;
  }

  /** Runs one command and exits with its code. */
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(Home.locate(), out, err, arguments));
  }

  /** Runs one command and returns its exit code. */
  public static int run(Home home, PrintWriter out, PrintWriter err, String... arguments) {
    Main main = new Main(home);
    int code;
    try {
      code =
          new CommandLine(main)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setOverwrittenOptionsAllowed(true)
              .setParameterExceptionHandler((mistake, given) -> onUsage(mistake, err))
              .setExecutionExceptionHandler(
                  (failure, command, parsed) -> main.onFailure(failure, err))
              .execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("coeval: out of memory. Allow more, as with COEVAL_JAVA_OPTS=-Xmx8g.");
      code = FAULT;
    }
    out.flush();
    err.flush();
    return code;
  }

  /** The home of the command that {@code spec} belongs to. */
  static Home home(CommandSpec spec) {
    return ((Main) spec.root().userObject()).home;
  }

  private static int onUsage(ParameterException mistake, PrintWriter err) {
    err.println("coeval: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private int onFailure(Exception failure, PrintWriter err) {
    boolean usersMistake = failure instanceof InputException;
    if (failure instanceof RunStopped stopped) {
      err.println("coeval: " + stopped.getMessage());
      err.println(
          "What was finished is kept. Put that right, and go on with: "
              + ConsoleProgress.resumeCommand(stopped.folder()));
    } else {
      err.println(
          "coeval: "
              + (usersMistake || failure.getClass() == IOException.class
                  ? failure.getMessage()
                  : failure));
    }
    if (debug) {
      failure.printStackTrace(err);
    }
    return usersMistake ? BAD_INPUT : FAULT;
  }

  /** Gives picocli the version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"coeval " + Provenance.version()};
    }
  }
}
