package org.coeval.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.output.CaseResult;
import org.coeval.settings.CampaignFile;
import org.coeval.settings.Edition;
import org.coeval.settings.Settings;
import org.coeval.store.CaseName;
import org.coeval.store.InputStore;
import org.coeval.store.JournalIndex;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;

/** All that a run will do. Making one checks every setting and input, and writes nothing. */
public final class Plan {
  /** The file in a run folder that holds its settings. */
  static final String FILE = "run.conf";

  /** Left to itself, a fit may take this long, and a minute more for each 10,000 stars. */
  private static final Duration LEAST_TIMEOUT = Duration.ofMinutes(30);

  final Command command;
  final InputStore store;
  final RunSettings running;
  final List<PlannedCase> cases = new ArrayList<>();
  private final Settings shared;

  Plan(Command command, Settings settings, Map<String, ?> commandLine, InputStore store)
      throws IOException {
    this.command = command;
    this.store = store;
    shared = settings.with(commandLine);
    running = RunSettings.read(shared);
    List<CampaignFile.Entry> entries =
        command == Command.CAMPAIGN
            ? CampaignFile.expand(settings, commandLine)
            : List.of(
                new CampaignFile.Entry(
                    new CaseName(command.toString(), command.toString()), shared));
    long realisations = 0;
    for (CampaignFile.Entry entry : entries) {
      PlannedCase planned = read(entry);
      cases.add(planned);
      realisations += planned.work().size() - (planned.single() ? 1 : 0);
      long limit = entry.settings().get("limits.realisations").whole(0, Long.MAX_VALUE);
      if (realisations > limit) {
        throw new InputException(
            "that is over %d realisations. To allow more, raise the setting limits.realisations.",
            limit);
      }
    }
  }

  /**
   * Plans a new run.
   *
   * @param commandLine settings that win over all others, those of a campaign's cases too
   */
  public static Plan of(Home home, Command command, Settings settings, Map<String, ?> commandLine)
      throws IOException {
    return new Plan(command, settings, commandLine, InputStore.fresh(home.grids()));
  }

  /**
   * Plans a fit of stars that have been read, on the grid that the settings name, which is open.
   */
  public static Plan ofFit(Home home, Settings settings, Catalogue stars, IsochroneGrid grid)
      throws IOException {
    InputStore store =
        InputStore.holding(home.grids(), Inputs.gridName(settings.get("isochrones")), grid);
    store.hold(PlannedCase.slotPrefix(0) + "catalogue", stars);
    return new Plan(Command.FIT, settings, Map.of(), store);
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
    Settings defaults =
        Settings.defaults(command.toString())
            .with(
                Map.of(
                    Edition.KEY,
                    (provenance.format() == 1 ? Edition.FIRST : Edition.SECOND).toString()));
    return new Plan(
        command,
        defaults.with(file),
        commandLine,
        InputStore.of(home.grids(), folder, provenance.inputs()));
  }

  /** The settings of the run as a whole. */
  public Settings settings() {
    return shared;
  }

  long fits() {
    return cases.stream().mapToLong(one -> one.work().size()).sum();
  }

  /**
   * What each case has found so far, summed in the order of the keys so that resuming changes no
   * bit.
   */
  List<CaseResult> results(JournalIndex journal) throws IOException {
    List<CaseResult> results = new ArrayList<>();
    for (PlannedCase planned : cases) {
      results.add(planned.result(results.size(), journal));
    }
    return List.copyOf(results);
  }

  /** The settings that are not the defaults and that all cases share, with files by name alone. */
  SortedMap<String, String> choices() {
    Settings usual = Settings.defaults(command.toString());
    SortedMap<String, String> choices = new TreeMap<>();
    for (PlannedCase planned : cases) {
      Map<String, String> own = planned.resolved().without(RunSettings.LOCAL).changedFrom(usual);
      if (planned.name().equals(cases.get(0).name())) {
        choices.putAll(own);
      }
      choices.entrySet().retainAll(own.entrySet());
    }
    choices.keySet().removeIf(key -> key.equals("json") || key.startsWith("sweep."));
    choices.replaceAll((key, text) -> Inputs.isPath(key) ? new File(text).getName() : text);
    return choices;
  }

  /** How many fits each case takes, by name. */
  Map<String, Long> sizes() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    cases.forEach(one -> sizes.put(one.name().full(), one.work().size()));
    return sizes;
  }

  /** The settings for {@code run.conf}: enough to repeat the run. */
  Settings resolved() {
    Settings settings =
        command == Command.CAMPAIGN
            ? CampaignFile.flatten(
                shared,
                cases.stream()
                    .map(one -> new CampaignFile.Entry(one.name(), one.resolved()))
                    .toList())
            : cases.get(0).resolved();
    return settings.without(RunSettings.LOCAL);
  }

  Duration timeout() {
    return running
        .timeout()
        .orElseGet(
            () ->
                cases.stream()
                    .map(
                        one ->
                            LEAST_TIMEOUT
                                .plusMinutes(one.sample().problem().stars().size() / 10_000)
                                .plusMillis(
                                    5L
                                        * one.work().search().agents()
                                        * one.work().search().generations()))
                    .max(Comparator.naturalOrder())
                    .orElseThrow());
  }

  /** A name for the run's folder. */
  String label() {
    return command == Command.FIT ? catalogueName().replaceFirst("\\..*", "") : command.toString();
  }

  /** A fit's catalogue, without its folder. */
  String catalogueName() {
    String name = String.valueOf(shared.get("catalogue").path().getFileName());
    return name.equals("-") ? "stars" : name;
  }

  private PlannedCase read(CampaignFile.Entry entry) throws IOException {
    try {
      return PlannedCase.read(command, cases.size(), entry, store);
    } catch (InputException e) {
      throw command == Command.CAMPAIGN
          ? new InputException("case '%s': %s", entry.name(), e.getMessage()).causedBy(e)
          : e;
    }
  }
}
