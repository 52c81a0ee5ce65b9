package org.coeval.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The rate of two one-thread workers against two local threads, each as whole processes from their
 * launch to the end of the run, on the paper's typical cluster under the rigid model.
 *
 * <p>Argument: REALISATIONS.
 */
public final class ScalingStudy {
  private ScalingStudy() {}

  /** Prints both times and their ratio. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("coeval-scaling");
    Files.writeString(
        home.resolve("campaign.conf"),
        "model = rigid\ncases = [ {} ]\nrealisations = " + Integer.parseInt(arguments[0]));
    String address;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + free.getLocalPort();
    }
    double local = seconds(home, "campaign campaign.conf --out local --threads 2");
    String worker = "worker --threads 1 --wait 60 --join " + address;
    double spread =
        seconds(
            home,
            "campaign campaign.conf --out spread --threads 0 --listen " + address,
            worker,
            worker);
    boolean same =
        Files.mismatch(home.resolve("local/result.json"), home.resolve("spread/result.json")) < 0;
    System.out.printf(
        Locale.ROOT,
        "Local %.0f s, workers %.0f s: %.0f%% of the local rate. Same result: %s.%n",
        local,
        spread,
        100 * local / spread,
        same);
  }

  /** Until the first command has ended. */
  private static double seconds(Path home, String... commands)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    List<Process> processes = new ArrayList<>();
    for (String command : commands) {
      List<String> words =
          new ArrayList<>(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "--add-modules=jdk.incubator.vector",
                  "-XX:+UseParallelGC",
                  "-Xmn64m",
                  "-cp",
                  System.getProperty("java.class.path"),
                  "org.coeval.cli.Main"));
      words.addAll(List.of(command.split(" ")));
      processes.add(
          new ProcessBuilder(words)
              .directory(home.toFile())
              .inheritIO()
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start());
    }
    processes.get(0).waitFor();
    return (System.nanoTime() - start) / 1e9;
  }
}
