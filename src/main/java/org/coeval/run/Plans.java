package org.coeval.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.plan.CasePlan;
import org.coeval.plan.Command;
import org.coeval.plan.Home;
import org.coeval.plan.Inputs;
import org.coeval.plan.Plan;
import org.coeval.plan.PlannedCase;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;
import org.coeval.store.ClusterPack;
import org.coeval.store.InputStore;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;
import org.coeval.survey.SurveyPlan;

/** Makes the plan of a new run, or of a stored one. */
public final class Plans {
  private Plans() {}

  /**
   * Plans a new run.
   *
   * @param commandLine settings that win over all others, those of a campaign's cases too
   */
  public static Plan of(Home home, Command command, Settings settings, Map<String, ?> commandLine)
      throws IOException {
    InputStore store = InputStore.fresh(home.grids());
    Settings own = underEditionOfRun(home, command, settings, commandLine);
    return command == Command.SURVEY
        ? new SurveyPlan(own.with(commandLine), store, Optional.empty())
        : new CasePlan(command, own, commandLine, store);
  }

  /**
   * Plans a fit of stars that have been read, on the grid that the settings name, which is open.
   */
  public static Plan ofFit(Home home, Settings settings, Catalogue stars, IsochroneGrid grid)
      throws IOException {
    Settings own = underEditionOfRun(home, Command.FIT, settings, Map.of());
    InputStore store = Inputs.holding(home, own, grid);
    store.hold(PlannedCase.slotPrefix(0) + "catalogue", stars);
    return new CasePlan(Command.FIT, own, Map.of(), store);
  }

  /** Plans a survey on the grid that the settings name, which is open. */
  public static Plan ofSurvey(Home home, Settings settings, IsochroneGrid grid) throws IOException {
    Settings own = underEditionOfRun(home, Command.SURVEY, settings, Map.of());
    return new SurveyPlan(own, Inputs.holding(home, own, grid), Optional.empty());
  }

  /** The plan of the run in a folder, from its own settings and copies of its inputs. */
  static Plan stored(Home home, RunFolder folder, Provenance provenance, Map<String, ?> commandLine)
      throws IOException {
    Command command = Command.of(provenance);
    Settings settings = storedSettings(home, folder, provenance);
    InputStore store = InputStore.of(home.grids(), folder, provenance.inputs());
    return command == Command.SURVEY
        ? storedSurvey(settings.with(commandLine), folder, store)
        : new CasePlan(command, settings, commandLine, store);
  }

  /**
   * A new plan's settings on a folder's copies of the inputs, which the journal rests on.
   *
   * @throws InputException if the folder holds a different run
   */
  static Plan continuing(Home home, Plan plan, RunFolder folder, Provenance provenance)
      throws IOException {
    InputStore store = plan.store.storedIn(folder, provenance.inputs());
    try {
      if (Command.of(provenance) != plan.command) {
        throw SameRun.refusal(
            folder, List.of("it is a " + provenance.command() + ", and not a " + plan.command));
      }
      SameRun.require(plan, folder, storedSettings(home, folder, provenance), store);
    } finally {
      plan.store.discard();
    }
    return plan instanceof CasePlan cases
        ? cases.on(store)
        : storedSurvey(plan.settings(), folder, store);
  }

  private static Plan storedSurvey(Settings settings, RunFolder folder, InputStore store)
      throws IOException {
    return new SurveyPlan(settings, store, Optional.of(ClusterPack.of(folder, store)));
  }

  /** A command that an earlier release began names no edition, and means that release's. */
  private static Settings underEditionOfRun(
      Home home, Command command, Settings settings, Map<String, ?> commandLine)
      throws IOException {
    Settings all = settings.with(commandLine);
    Optional<Path> begun =
        all.find("out")
            .map(Setting::path)
            .filter(out -> all.isOn("resume") && RunFolder.holdsRun(out));
    if (begun.isEmpty()) {
      return settings;
    }
    RunFolder folder = RunFolder.open(begun.get());
    Provenance provenance = Provenance.read(folder);
    return Command.of(provenance) == command
        ? settings.orEditionOf(storedSettings(home, folder, provenance))
        : settings;
  }

  private static Settings storedSettings(Home home, RunFolder folder, Provenance provenance)
      throws IOException {
    Path file = folder.path().resolve(Plan.FILE);
    if (!Files.isRegularFile(file) || !provenance.vouchesFor(Files.readAllBytes(file))) {
      throw new InputException(
          "%s is missing or has been changed, so the journal no longer belongs to it. Put it back,"
              + " or start a new run.",
          file);
    }
    return Settings.storedDefaults(Command.of(provenance).toString(), home.editions()).with(file);
  }
}
