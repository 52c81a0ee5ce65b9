package org.coeval.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    Path file = folder.path().resolve(Plan.FILE);
    if (!Files.isRegularFile(file) || !provenance.vouchesFor(Files.readAllBytes(file))) {
      throw new InputException(
          "%s is missing or has been changed, so the journal no longer belongs to it. Put it back,"
              + " or start a new run.",
          file);
    }
    Command command = Command.of(provenance);
    Settings settings = Settings.storedDefaults(command.toString(), home.editions()).with(file);
    InputStore store = InputStore.of(home.grids(), folder, provenance.inputs());
    return command == Command.SURVEY
        ? new SurveyPlan(
            settings.with(commandLine), store, Optional.of(ClusterPack.of(folder, store)))
        : new CasePlan(command, settings, commandLine, store);
  }
}
