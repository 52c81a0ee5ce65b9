package org.coeval.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.coeval.input.InputException;
import org.coeval.plan.Command;
import org.coeval.plan.Plan;
import org.coeval.plan.PlannedCase;
import org.coeval.settings.CampaignFile;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;
import org.coeval.store.InputChanges;
import org.coeval.store.InputStore;
import org.coeval.store.RunFolder;

/** Tells whether a command is that of a stored run: the same settings, and inputs alike inside. */
final class SameRun {
  private static final int MOST_LISTED = 10;
  private static final String REALISATIONS = "realisations";

  private SameRun() {}

  /**
   * @param stored the settings of the run in the folder, which is of the plan's command
   * @param inputs that run's
   * @throws InputException that lists what differs
   */
  static void require(Plan plan, RunFolder folder, Settings stored, InputStore inputs)
      throws IOException {
    List<String> changes = changes(plan, folder, stored, inputs);
    if (!changes.isEmpty()) {
      throw refusal(folder, changes);
    }
  }

  static InputException refusal(RunFolder folder, List<String> changes) {
    List<String> listed = new ArrayList<>(changes.stream().limit(MOST_LISTED).toList());
    if (changes.size() > MOST_LISTED) {
      listed.add("and " + (changes.size() - MOST_LISTED) + " more");
    }
    return new InputException(
        "%s holds a different run:\n  %s\nChoose another --out, or finish that run as it is with"
            + " coeval resume.",
        folder.path(), String.join("\n  ", listed));
  }

  private static List<String> changes(
      Plan plan, RunFolder folder, Settings stored, InputStore inputs) throws IOException {
    List<Settings> before = cases(plan.command, stored);
    List<Settings> now = cases(plan.command, plan.resolved());
    if (before.size() != now.size()) {
      return List.of("the number of cases was " + before.size() + ", and is now " + now.size());
    }
    List<String> changes = new ArrayList<>();
    List<InputChanges.Change> content = InputChanges.between(plan.store, inputs, folder);
    List<String> names = plan.names();
    for (int index = 0; index < now.size(); index++) {
      boolean many = plan.command == Command.CAMPAIGN;
      String about = many ? "case '" + names.get(index) + "': " : "";
      String slots = many ? PlannedCase.slotPrefix(index) : "";
      content.stream()
          .filter(change -> change.slot().startsWith(slots))
          .forEach(change -> changes.add(about + change.words()));
      inSettings(before.get(index), now.get(index)).forEach(words -> changes.add(about + words));
    }
    return changes.stream().distinct().toList();
  }

  private static List<Settings> cases(Command command, Settings settings) {
    return command == Command.CAMPAIGN
        ? CampaignFile.expand(settings, Map.of()).stream()
            .map(CampaignFile.Entry::settings)
            .toList()
        : List.of(settings);
  }

  private static List<String> inSettings(Settings before, Settings now) {
    SortedSet<String> keys = new TreeSet<>(now.changedFrom(before).keySet());
    keys.addAll(before.changedFrom(now).keySet());
    List<String> changes = new ArrayList<>();
    for (String key : keys) {
      String was = text(before, key);
      String is = text(now, key);
      if (key.equals(REALISATIONS)) {
        if (now.get(key).number() < before.get(key).number()) {
          changes.add(key + " was " + was + ", and can be raised but not lowered to " + is);
        }
      } else if (Plan.definesRun(key) && !isSameNumber(was, is)) {
        changes.add(key + " was " + was + ", and is now " + is);
      }
    }
    return changes;
  }

  private static String text(Settings settings, String key) {
    Optional<String> text = settings.find(key).map(Setting::text);
    return text.filter(given -> !given.isEmpty()).orElse("not given");
  }

  /** A settings file gives 0.10 back as 0.1. */
  private static boolean isSameNumber(String one, String other) {
    try {
      return new BigDecimal(one).compareTo(new BigDecimal(other)) == 0;
    } catch (NumberFormatException text) {
      return false;
    }
  }
}
