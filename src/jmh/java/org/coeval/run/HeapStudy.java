package org.coeval.run;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coeval.plan.Command;
import org.coeval.plan.Home;
import org.coeval.plan.Progress;
import org.coeval.settings.Settings;

/** The heap in use after 500 and after 5,000 realisations of one campaign of small clusters. */
public final class HeapStudy implements Progress {
  private int done;

  private HeapStudy() {}

  /**
   * Prints both figures, each after a full collection. The run folder is left in a temporary
   * folder.
   */
  public static void main(String[] arguments) throws IOException {
    Home home = new Home(Files.createTempDirectory("coeval-heap"));
    Map<String, ?> campaign =
        Map.of(
            "cases",
            List.of(Map.of("name", "small")),
            "model",
            "paper",
            "agents",
            8,
            "generations",
            6,
            "simulate.stars",
            30,
            "realisations",
            5010);
    Runner.start(
        home,
        Plans.of(home, Command.CAMPAIGN, Settings.defaults("campaign").with(campaign), Map.of()),
        new HeapStudy());
  }

  @Override
  public void note(String message) {
    System.err.println(message);
  }

  @Override
  public void began(Path folder, long doneBefore, long total) {
    note("Running in " + folder);
  }

  @Override
  public void advanced() {
    done++;
    if (done == 500 || done == 5000) {
      System.gc();
      long bytes =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(pool -> pool.getType() == MemoryType.HEAP)
              .mapToLong(pool -> pool.getCollectionUsage().getUsed())
              .sum();
      System.out.printf(Locale.ROOT, "After %d realisations: %.1f MB%n", done, bytes / 1e6);
    }
  }
}
