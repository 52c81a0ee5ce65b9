package org.coeval.plan;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.coeval.engine.Case;
import org.coeval.input.InputException;
import org.coeval.output.page.Subject;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.remote.Bundle;
import org.coeval.settings.ColourCorrection;
import org.coeval.settings.Settings;
import org.coeval.store.InputStore;
import org.coeval.store.JournalIndex;
import org.coeval.store.RunFolder;

/** All that a run will do. Making one checks every setting and input, and makes no run folder. */
public abstract class Plan {
  /** The file in a run folder that holds its settings. */
  public static final String FILE = "run.conf";

  /** Left to itself, a fit may take this long, and a minute more for each 10,000 stars. */
  private static final Duration LEAST_TIMEOUT = Duration.ofMinutes(30);

  public final Command command;
  public final InputStore store;
  public final RunSettings running;
  private final Settings shared;

  protected Plan(Command command, Settings shared, InputStore store) {
    this.command = command;
    this.store = store;
    this.shared = shared;
    running = RunSettings.read(shared);
  }

  /** The settings of the run as a whole. */
  public final Settings settings() {
    return shared;
  }

  /** Those that the user has not changed. */
  protected final Settings usualSettings() {
    return Settings.defaults(command.toString(), shared.editions());
  }

  /** Those that its journal and its workers may name. */
  public final ParameterRegistry parameters() {
    return shared.editions().parameters();
  }

  /** How long it would take, from trial fits. */
  public abstract List<Forecast> forecast() throws IOException;

  public abstract List<Case> work();

  /** Those of the cases, in their order. */
  public abstract List<String> names();

  /** Says what Coeval chose for the user, and what it could not use. */
  public abstract void announce(Progress progress);

  /** The settings for {@code run.conf}: enough to repeat the run. */
  public abstract Settings resolved();

  /** The settings that are not the defaults and that all cases share. */
  public abstract SortedMap<String, String> changed();

  /** Whether a case is one catalogue, and not many simulated ones. */
  public abstract boolean isSingle(int index);

  /** One case as a page shows it, with what it has found so far. */
  public abstract Subject subject(int index, JournalIndex journal) throws IOException;

  /** Prepares to write the run's results, from a journal that is still growing. */
  public abstract ResultWriter writer(RunFolder folder, JournalIndex journal) throws IOException;

  /** The most stars in a case. */
  public abstract int mostStars();

  /** A name for the run's folder. */
  public String label() {
    return command.toString();
  }

  /** Keeps the inputs in the run's folder. */
  public void save(RunFolder folder) throws IOException {
    store.save(folder);
  }

  /** What a worker is sent of a case only when it is to fit it. */
  public Bundle.CaseInputs caseInputs() {
    return Bundle.CaseInputs.NONE;
  }

  public final long fits() {
    return work().stream().mapToLong(Case::size).sum();
  }

  /** How many fits each case takes, by name. */
  public final Map<String, Long> sizes() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    Iterator<Case> cases = work().iterator();
    names().forEach(name -> sizes.put(name, cases.next().size()));
    return sizes;
  }

  /** Those of {@link #changed} that bear on the result, with files by name alone. */
  public final SortedMap<String, String> choices() {
    SortedMap<String, String> choices = changed();
    choices.keySet().removeIf(key -> key.equals("json") || key.startsWith("sweep."));
    choices.replaceAll((key, text) -> Inputs.isPath(key) ? new File(text).getName() : text);
    return choices;
  }

  /**
   * Whether a stored run must keep a setting's text. A file counts by its content and not by its
   * path, and a limit on size only refuses.
   */
  public static boolean definesRun(String key) {
    return !RunSettings.LOCAL.contains(key)
        && (!Inputs.isPath(key) || key.equals(ColourCorrection.KEY))
        && !key.matches("json|timeout|limits\\.(?!least-stars).*");
  }

  public final Duration timeout() {
    long genomes =
        work().stream()
            .mapToLong(one -> (long) one.search().agents() * one.search().generations())
            .max()
            .orElseThrow();
    return running
        .timeout()
        .orElse(LEAST_TIMEOUT.plusMinutes(mostStars() / 10_000).plusMillis(5 * genomes));
  }

  protected static void checkRealisations(long count, Settings settings) {
    long limit = settings.get("limits.realisations").whole(0, Long.MAX_VALUE);
    if (count > limit) {
      throw new InputException(
          "that is over %d realisations. To allow more, raise the setting limits.realisations.",
          limit);
    }
  }
}
