package org.coeval.remote;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import org.coeval.Bench;

/**
 * The rate of two one-thread workers against two local threads, each as whole processes from their
 * launch to the end of the run, on the paper's typical cluster under the rigid model.
 *
 * <p>Argument: REALISATIONS.
 */
public final class ScalingStudy {
  private ScalingStudy() {}

  /** Prints both times and their ratio. */
  public static void main(String[] arguments) throws IOException {
    Bench bench = Bench.create();
    Files.writeString(
        bench.folder().resolve("campaign.conf"),
        "model = rigid\ncases = [ {} ]\nrealisations = " + Integer.parseInt(arguments[0]));
    String address;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + free.getLocalPort();
    }
    String campaign = "campaign campaign.conf --json --no-report --out ";
    Bench.Timed local = bench.time(Bench.coeval(campaign + "local --threads 2"));
    for (int worker = 0; worker < 2; worker++) {
      bench.start(Bench.coeval("worker --threads 1 --wait 60 --join " + address));
    }
    Bench.Timed spread =
        bench.time(Bench.coeval(campaign + "spread --threads 0 --listen " + address));
    Bench.print(
        "Local %.0f s, workers %.0f s: %.0f%% of the local rate. Same result: %s.",
        local.seconds(),
        spread.seconds(),
        100 * local.seconds() / spread.seconds(),
        local.out().equals(spread.out()));
  }
}
