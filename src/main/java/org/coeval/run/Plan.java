package org.coeval.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.coeval.catalogue.Catalogue;
import org.coeval.engine.Case;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.output.page.Subject;
import org.coeval.remote.Bundle;
import org.coeval.settings.Edition;
import org.coeval.settings.Settings;
import org.coeval.store.ClusterPack;
import org.coeval.store.InputStore;
import org.coeval.store.JournalIndex;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;

/** All that a run will do. Making one checks every setting and input, and makes no run folder. */
public abstract sealed class Plan permits CasePlan, SurveyPlan {
  /** The file in a run folder that holds its settings. */
  static final String FILE = "run.conf";

  /** Left to itself, a fit may take this long, and a minute more for each 10,000 stars. */
  private static final Duration LEAST_TIMEOUT = Duration.ofMinutes(30);

  final Command command;
  final InputStore store;
  final RunSettings running;
  private final Settings shared;

  Plan(Command command, Settings shared, InputStore store) {
    this.command = command;
    this.store = store;
    this.shared = shared;
    running = RunSettings.read(shared);
  }

  /**
   * Plans a new run.
   *
   * @param commandLine settings that win over all others, those of a campaign's cases too
   */
  public static Plan of(Home home, Command command, Settings settings, Map<String, ?> commandLine)
      throws IOException {
    InputStore store = InputStore.fresh(home.grids());
    return command == Command.SURVEY
        ? new SurveyPlan(settings.with(commandLine), store, Optional.empty())
        : new CasePlan(command, settings, commandLine, store);
  }

  /**
   * Plans a fit of stars that have been read, on the grid that the settings name, which is open.
   */
  public static Plan ofFit(Home home, Settings settings, Catalogue stars, IsochroneGrid grid)
      throws IOException {
    InputStore store = Inputs.holding(home, settings, grid);
    store.hold(PlannedCase.slotPrefix(0) + "catalogue", stars);
    return new CasePlan(Command.FIT, settings, Map.of(), store);
  }

  /** Plans a survey on the grid that the settings name, which is open. */
  public static Plan ofSurvey(Home home, Settings settings, IsochroneGrid grid) throws IOException {
    return new SurveyPlan(settings, Inputs.holding(home, settings, grid), Optional.empty());
  }

  /** The plan of the run in a folder, from its own settings and copies of its inputs. */
  static Plan stored(Home home, RunFolder folder, Provenance provenance, Map<String, ?> commandLine)
      throws IOException {
    Path file = folder.path().resolve(FILE);
    if (!Files.isRegularFile(file) || !provenance.vouchesFor(Files.readAllBytes(file))) {
      throw new InputException(
          "%s is missing or has been changed, so the journal no longer belongs to it. Put it back,"
              + " or start a new run.",
          file);
    }
    Command command = Command.of(provenance);
    // The settings of a folder of format 1 name no edition.
    Settings settings =
        Settings.defaults(command.toString())
            .with(
                Map.of(
                    Edition.KEY,
                    (provenance.format() == 1 ? Edition.FIRST : Edition.SECOND).toString()))
            .with(file);
    InputStore store = InputStore.of(home.grids(), folder, provenance.inputs());
    return command == Command.SURVEY
        ? new SurveyPlan(
            settings.with(commandLine), store, Optional.of(ClusterPack.of(folder, store)))
        : new CasePlan(command, settings, commandLine, store);
  }

  /** The settings of the run as a whole. */
  public final Settings settings() {
    return shared;
  }

  /** How long it would take, from trial fits. */
  public abstract List<Forecast> forecast() throws IOException;

  abstract List<Case> work();

  /** Those of the cases, in their order. */
  abstract List<String> names();

  /** Says what Coeval chose for the user, and what it could not use. */
  public abstract void announce(Progress progress);

  /** The settings for {@code run.conf}: enough to repeat the run. */
  abstract Settings resolved();

  /** The settings that are not the defaults and that all cases share. */
  abstract SortedMap<String, String> changed();

  /** Whether a case is one catalogue, and not many simulated ones. */
  abstract boolean isSingle(int index);

  /** One case as a page shows it, with what it has found so far. */
  abstract Subject subject(int index, JournalIndex journal) throws IOException;

  /** Prepares to write the run's results, from a journal that is still growing. */
  abstract ResultWriter writer(RunFolder folder, JournalIndex journal) throws IOException;

  /** The most stars in a case. */
  abstract int mostStars();

  /** A name for the run's folder. */
  String label() {
    return command.toString();
  }

  /** Keeps the inputs in the run's folder. */
  void save(RunFolder folder) throws IOException {
    store.save(folder);
  }

  /** What a worker is sent of a case only when it is to fit it. */
  Bundle.CaseInputs caseInputs() {
    return Bundle.CaseInputs.NONE;
  }

  final long fits() {
    return work().stream().mapToLong(Case::size).sum();
  }

  /** How many fits each case takes, by name. */
  final Map<String, Long> sizes() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    Iterator<Case> cases = work().iterator();
    names().forEach(name -> sizes.put(name, cases.next().size()));
    return sizes;
  }

  /** Those of {@link #changed} that bear on the result, with files by name alone. */
  final SortedMap<String, String> choices() {
    SortedMap<String, String> choices = changed();
    choices.keySet().removeIf(key -> key.equals("json") || key.startsWith("sweep."));
    choices.replaceAll((key, text) -> Inputs.isPath(key) ? new File(text).getName() : text);
    return choices;
  }

  final Duration timeout() {
    long genomes =
        work().stream()
            .mapToLong(one -> (long) one.search().agents() * one.search().generations())
            .max()
            .orElseThrow();
    return running
        .timeout()
        .orElse(LEAST_TIMEOUT.plusMinutes(mostStars() / 10_000).plusMillis(5 * genomes));
  }

  static void checkRealisations(long count, Settings settings) {
    long limit = settings.get("limits.realisations").whole(0, Long.MAX_VALUE);
    if (count > limit) {
      throw new InputException(
          "that is over %d realisations. To allow more, raise the setting limits.realisations.",
          limit);
    }
  }
}
