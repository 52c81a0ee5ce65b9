package org.coeval.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.coeval.engine.Case;
import org.coeval.engine.Engine;
import org.coeval.engine.Network;
import org.coeval.engine.Schedule;
import org.coeval.files.Disk;
import org.coeval.files.Scratch;
import org.coeval.input.InputException;
import org.coeval.likelihood.kernel.Kernels;
import org.coeval.logging.RunLog;
import org.coeval.plan.Home;
import org.coeval.plan.Plan;
import org.coeval.plan.Progress;
import org.coeval.plan.Run;
import org.coeval.remote.Coordinator;
import org.coeval.remote.Endpoint;
import org.coeval.store.JournalIndex;
import org.coeval.store.Key;
import org.coeval.store.Outcome;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;
import org.coeval.store.RunLock;

/** Starts and resumes runs. */
public final class Runner {

  /** A start or a resume, waiting for someone to hear its progress. */
  @FunctionalInterface
  public interface Work {
    Run with(Progress progress) throws IOException;
  }

  private Runner() {}

  /** Makes the plan of a stored run, once its folder is locked. */
  @FunctionalInterface
  private interface StoredPlan {
    Plan of(RunFolder folder, Provenance provenance) throws IOException;
  }

  /** Does the whole plan in a new folder; or, under {@code resume}, what its folder still lacks. */
  public static Run start(Home home, Plan plan, Progress progress) throws IOException {
    Optional<Path> out = plan.running.out();
    if (plan.running.resume() && out.filter(RunFolder::holdsRun).isPresent()) {
      return goOn(
          out.get(),
          (folder, provenance) -> Plans.continuing(home, plan, folder, provenance),
          progress);
    }
    RunFolder folder =
        out.map(RunFolder::create)
            .orElseGet(() -> RunFolder.createUnder(home.runs(), plan.label()));
    try (RunLock lock = folder.lock()) {
      warnIfOpen(lock, progress);
      folder.clearFalseStart(lock, plan.running.resume());
      Scratch.sweep();
      plan.save(folder);
      byte[] settings = plan.resolved().render().getBytes(StandardCharsets.UTF_8);
      folder.writeBytes(Plan.FILE, settings);
      Provenance provenance = Provenance.of(plan.command.toString(), plan.store);
      provenance.markStarted(plan.sizes(), settings, plan.running.threads());
      provenance.write(folder);
      plan.announce(progress);
      return work(plan, folder, provenance, folder.journal().index(plan.parameters()), progress);
    } catch (RunStopped e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(
          "cannot write to "
              + folder.path()
              + ": "
              + e.getMessage()
              + "\nThe run has not begun. Put that right, and give the same command again.",
          e);
    }
  }

  /**
   * Finishes a run from its folder alone. Realisations that had failed are tried again.
   *
   * @param commandLine may raise {@code realisations}, and set {@code threads} and {@code timeout}
   */
  public static Run resume(Home home, Path path, Map<String, ?> commandLine, Progress progress)
      throws IOException {
    return goOn(
        path,
        (folder, provenance) -> Plans.stored(home, folder, provenance, commandLine),
        progress);
  }

  private static Run goOn(Path path, StoredPlan stored, Progress progress) throws IOException {
    RunFolder folder = RunFolder.open(path);
    try (RunLock lock = lockToGoOn(folder)) {
      warnIfOpen(lock, progress);
      Provenance provenance = Provenance.read(folder);
      Plan plan = stored.of(folder, provenance);
      JournalIndex journal = folder.journal().index(plan.parameters());
      checkHolds(plan, journal);
      try {
        folder.sweep();
        Scratch.sweep();
        journal.dropTornLine();
        // Provenance first: it then vouches for both the old settings and the new.
        byte[] settings = plan.resolved().render().getBytes(StandardCharsets.UTF_8);
        provenance.markStarted(plan.sizes(), settings, plan.running.threads());
        provenance.write(folder);
        folder.writeBytes(Plan.FILE, settings);
      } catch (IOException e) {
        throw new RunStopped(path, e);
      }
      return work(plan, folder, provenance, journal, progress);
    }
  }

  private static RunLock lockToGoOn(RunFolder folder) throws RunStopped {
    try {
      return folder.lock();
    } catch (IOException e) {
      throw new RunStopped(folder.path(), e);
    }
  }

  private static void warnIfOpen(RunLock lock, Progress progress) {
    if (!lock.isEnforced()) {
      progress.warn(
          "This file system has no locks, so nothing keeps a second process out of the run's"
              + " folder, and coeval status cannot tell that it is running. Start no other there.");
    }
  }

  private static void checkHolds(Plan plan, JournalIndex journal) {
    List<Case> cases = plan.work();
    for (Key key : journal.finished()) {
      if (key.caseIndex() >= cases.size() || !cases.get(key.caseIndex()).holds(key)) {
        throw new InputException(
            "the journal holds more realisations than that. --realisations can extend a run, but"
                + " not shorten it.");
      }
    }
  }

  @SuppressWarnings("try")
  private static Run work(
      Plan plan, RunFolder folder, Provenance provenance, JournalIndex journal, Progress progress)
      throws IOException {
    List<Case> cases = plan.work();

    if (!Kernels.vectorised()) {
      progress.note(
          "This JVM lacks the module jdk.incubator.vector, so fits are slower. Results are the"
              + " same.");
    }
    progress.began(folder.path(), journal.finished().size(), plan.fits());

    try (RunLog log = new RunLog(Optional.of(folder.path().resolve("run.log")))) {
      RunRecorder recorder = new RunRecorder(plan, folder, provenance, journal, progress);
      List<Outcome.Finished> parents = openParents(cases, journal);
      parents.forEach(recorder::announce);
      new Engine(plan.running.threads(), plan.timeout(), network(plan, folder, progress))
          .run(
              new Schedule(cases, Set.copyOf(journal.finished())::contains, parents),
              recorder,
              recorder);
      return recorder.run().withReport(Reporter.afterRun(plan, recorder.run(), journal, progress));
    } catch (IOException e) {
      throw new RunStopped(folder.path(), e);
    }
  }

  private static Optional<Network> network(Plan plan, RunFolder folder, Progress progress)
      throws IOException {
    Disk.delete(folder.path().resolve(NodesFile.FILE));
    if (plan.running.listen().isEmpty()) {
      return Optional.empty();
    }
    Endpoint address = plan.running.listen().get();
    progress.note(
        "Workers may join with: coeval worker --join "
            + address
            + (plan.running.key().isPresent() ? " --key FILE" : ""));
    return Optional.of(
        new Coordinator(
            address,
            plan.running.key(),
            Provenance.version(),
            plan.parameters(),
            PlanCodec.pack(plan, folder),
            progress::note));
  }

  /** The finished catalogues that still lack realisations. */
  private static List<Outcome.Finished> openParents(List<Case> cases, JournalIndex journal)
      throws IOException {
    List<Outcome.Finished> parents = new ArrayList<>();
    for (Key key :
        journal.finished().stream().filter(one -> one.realisation() == 0).sorted().toList()) {
      if (!IntStream.rangeClosed(1, cases.get(key.caseIndex()).realisations())
          .mapToObj(key::withRealisation)
          .allMatch(journal.finished()::contains)) {
        parents.add(journal.read(key).orElseThrow().bare());
      }
    }
    return parents;
  }
}
