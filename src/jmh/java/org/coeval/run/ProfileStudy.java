package org.coeval.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.coeval.Bench;

/**
 * Where the Java threads of one command spend their time, from Flight Recorder's samples.
 *
 * <p>Arguments: the words of a coeval command, with absolute paths.
 */
public final class ProfileStudy {
  /** A sample belongs to the innermost frame that one of these matches. */
  private static final List<Map.Entry<String, String>> PARTS =
      List.of(
          Map.entry(".*Kernel.add", "Kernel: the integrals"),
          Map.entry(".*kernel.Batches.*", "Kernel: finding the segments in reach"),
          Map.entry(".*likelihood.(Track|Stretch).*", "Tracks of single stars and binaries"),
          Map.entry(
              ".*Model.(cluster|differentiate)", "Interpolating and correcting the isochrone"),
          Map.entry(
              ".*(likelihood.Mixture|density.Evaluation).*",
              "Mixing the components, and logarithms"),
          Map.entry(
              ".*(MonteCarlo.realise|Problem.of|Posteriors.(<init>|thinnedTo))",
              "Simulating and laying out catalogues"),
          Map.entry("org.coeval.(inference|density).*", "The search's own algebra"),
          Map.entry("org.coeval.output.(page|figure|draw).*", "Drawing"),
          Map.entry("org.coeval.(catalogue|isochrone.store).*", "Reading and writing tables"));

  private ProfileStudy() {}

  /** Prints the command's time, and each part's share of the samples. */
  public static void main(String[] arguments) throws IOException {
    Bench bench = Bench.create();
    List<String> recorded =
        List.of(
            "env",
            "COEVAL_JAVA_OPTS=-XX:+UnlockDiagnosticVMOptions -XX:+DebugNonSafepoints"
                + " -XX:StartFlightRecording=filename=run.jfr,settings=profile");
    double seconds =
        bench
            .time(
                Bench.joined(
                    recorded,
                    Bench.coeval(
                        arguments[0] + " --out run",
                        Arrays.copyOfRange(arguments, 1, arguments.length))))
            .seconds();
    Map<String, Long> counts =
        RecordingFile.readAllEvents(bench.folder().resolve("run.jfr")).stream()
            .filter(event -> event.getEventType().getName().equals("jdk.ExecutionSample"))
            .collect(Collectors.groupingBy(ProfileStudy::part, Collectors.counting()));
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    Bench.print("%.1f s, %d samples, in %s", seconds, total, bench.folder());
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEach(
            part -> Bench.print("%5.1f%%  %s", 100.0 * part.getValue() / total, part.getKey()));
  }

  private static String part(RecordedEvent sample) {
    for (RecordedFrame frame : sample.getStackTrace().getFrames()) {
      String method = frame.getMethod().getType().getName() + "." + frame.getMethod().getName();
      for (Map.Entry<String, String> part : PARTS) {
        if (method.matches(part.getKey())) {
          return part.getValue();
        }
      }
    }
    return "Start-up, actors and the rest";
  }
}
