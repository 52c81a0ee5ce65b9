package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coeval.StartsProcesses;
import org.coeval.cli.Processes.Running;
import org.coeval.input.InputException;
import org.coeval.plan.Home;
import org.coeval.run.WorkerRunner;
import org.coeval.settings.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Coordinators and workers in JVMs of their own, on loopback or in network namespaces made here.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
@StartsProcesses
class WorkerCommandTest {
  private static final String CAMPAIGN = "model = paper\nagents = 12\nsimulate.stars = 100\n";

  @TempDir Path home;
  private Shell shell;
  private Processes processes;
  private Path journal;
  private String address;

  @BeforeEach
  void open() throws IOException {
    shell = new Shell(home);
    processes = new Processes(home);
    journal = home.resolve("run/journal.jsonl");
    address = Processes.freeAddress();
  }

  @AfterEach
  void close() {
    processes.close();
  }

  @Test
  void twoWorkersWithNoFilesGiveTheBytesOfALocalRunThoughOneIsKilled() throws Exception {
    MadeUpGrid.importInto(shell, 0);
    shell.ok(
        "simulate --isochrones own --age 10 --feh -1 --stars 200000 --errors 0.004 --out"
            + " ~/large.csv");
    // 700 generations make an outcome that is too long for one message.
    String local =
        runLocally(
            """
            cases = [
              { name = large, catalogue = large.csv, isochrones = own, realisations = 0, agents = 4, generations = 700 }
              { name = many, realisations = 40, error-realisations = 3, range.age = "9:13", fix.feh = -1.35 }
            ]
            """);
    Running early = worker("");
    Running doomed = worker("");
    Running coordinator = coordinator("");
    doomed.awaitWords("Joined");
    early.awaitWords("Joined");
    coordinator.await(() -> shell.run("status ~/run --json").json().get("nodes").size() == 2);
    assertThat(shell.ok("status ~/run").out())
        .contains("running", "On " + early.process().pid() + "@", "/min");
    doomed.kill();
    assertEnds(coordinator, local, early);
    assertThat(coordinator.said()).contains(doomed.process().pid() + "@", "handed out again");
    assertThat(home.resolve("elsewhere")).isEmptyDirectory();
  }

  /**
   * One worker at a time and no threads of its own, so that each recovery is needed for progress.
   */
  @Test
  void aRunOutlivesTheLossOfAllWorkersAFrozenWorkerAndItsOwnDeath() throws Exception {
    String local = runLocally(quickCase(30));
    Running coordinator = coordinator("");
    Running first = worker("");
    coordinator.awaitLines(journal, 3);
    first.kill();

    Running second = worker("");
    second.awaitWords("Joined");
    awaitProgress(coordinator);
    second.signal("STOP");
    Thread.sleep(60_000);
    assertThat(coordinator.said()).containsPattern(second.process().pid() + "@\\S+ left");
    second.signal("CONT");
    awaitProgress(coordinator);

    coordinator.kill();
    assertEnds(processes.start("resume run --threads 0 --listen " + address), local, second);
    assertThat(Processes.lines(journal)).isEqualTo(120);
  }

  @Test
  void nodesWithNoKeyAnotherKeyOrAnotherVersionGetNothingAndDisturbNothing() throws Exception {
    String local = runLocally("cases = [ { realisations = 6 } ]");
    shell.ok("key ~/right.key");
    shell.ok("key ~/wrong.key");
    Running coordinator = coordinator("--key right.key");
    coordinator.awaitWords("Workers may join");
    List<Running> strangers = List.of(worker("--wait 15"), worker("--wait 15 --key ../wrong.key"));

    Settings keyed =
        Settings.defaults("worker")
            .with(Map.of("join", address, "key", home.resolve("right.key").toString()));
    assertThatThrownBy(() -> WorkerRunner.serve(new Home(home), keyed, "0.0.1", note -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the worker has version 0.0.1");
    coordinator.awaitWords("the worker has version 0.0.1");
    for (Running stranger : strangers) {
      assertThat(stranger.exitCode()).isEqualTo(1);
      assertThat(stranger.said()).contains("no coordinator answered").doesNotContain("Joined");
    }
    assertThat(journal).isEmptyFile();

    assertEnds(coordinator, local, worker("--key ../right.key"));
    List<String> secrets = Files.readAllLines(home.resolve("right.key")).subList(1, 3);
    try (Stream<Path> files = Files.walk(home.resolve("run"))) {
      assertThat(Stream.concat(files.filter(Files::isRegularFile), Stream.of(coordinator.log())))
          .allSatisfy(file -> assertThat(file).content().doesNotContain(secrets));
    }
  }

  @Test
  void aPartitionThatHealsChangesNothing() throws Exception {
    String near = "coeval-a" + ProcessHandle.current().pid();
    String far = "coeval-b" + ProcessHandle.current().pid();
    assumeTrue(ip("netns add " + near), "network namespaces need root and iproute2");
    try {
      assertThat(
              ip("netns add " + far)
                  && ip("-n " + near + " link add wire type veth peer name wire netns " + far))
          .isTrue();
      for (Map.Entry<String, String> side :
          Map.of(near, "192.0.2.1", far, "192.0.2.2").entrySet()) {
        String in = "-n " + side.getKey();
        assertThat(
                ip(in + " addr add " + side.getValue() + "/24 dev wire")
                    && ip(in + " link set wire up")
                    && ip(in + " link set lo up"))
            .isTrue();
      }
      String local = runLocally(quickCase(25));
      shell.ok("key ~/shared.key");
      String link = " 192.0.2.1:2552 --key shared.key";
      Running coordinator =
          processes.start(
              "exec ip netns exec " + near,
              home,
              "campaign campaign.conf --out run --threads 0 --listen" + link);
      Running worker =
          processes.start("exec ip netns exec " + far, home, "worker --threads 1 --join" + link);
      coordinator.awaitLines(journal, 3);
      assertThat(ip("-n " + near + " link set wire down")).isTrue();
      coordinator.awaitWords("handed out again");
      assertThat(ip("-n " + near + " link set wire up")).isTrue();
      assertEnds(coordinator, local, worker);
    } finally {
      processes.close();
      ip("netns delete " + near);
      ip("netns delete " + far);
    }
  }

  /** These are refused before any socket is opened. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demo --listen 192.0.2.1:2552              | needs a key
          demo --listen 0.0.0.0:2552                | no address that another machine can use
          demo --listen 2552                        | not HOST:PORT
          demo --threads 0                          | needs --listen
          demo --listen 127.0.0.1:2552 --key ~/none | key file
          worker                                    | --join
          """)
  void anUnsafeOrIncompleteSetupIsRefused(String command, String cause) {
    Shell.Reply reply = shell.run(command);
    assertThat(reply.err()).contains(cause);
    assertThat(reply.code()).isEqualTo(2);
    assertThat(home).isEmptyDirectory();
  }

  /** A narrow range of ages and two known parameters spare each fit most of its search. */
  private static String quickCase(int catalogues) {
    return "range.age = [9, 13], fix { feh = -1.35, excess = 0.05 }, cases = [ { realisations = "
        + catalogues
        + ", error-realisations = 3 } ]";
  }

  private String runLocally(String cases) throws IOException {
    Files.writeString(home.resolve("campaign.conf"), CAMPAIGN + cases);
    return shell.ok("campaign ~/campaign.conf --json").out();
  }

  private Running coordinator(String options) throws IOException {
    return processes.start(
        "campaign campaign.conf --out run --threads 0 --listen " + address + " " + options);
  }

  private Running worker(String options) throws IOException {
    return processes.start(
        "exec", home.resolve("elsewhere"), "worker --threads 1 --join " + address + " " + options);
  }

  private void awaitProgress(Running coordinator) throws Exception {
    coordinator.awaitLines(journal, Processes.lines(journal) + 3);
  }

  private void assertEnds(Running coordinator, String expected, Running worker) throws Exception {
    assertThat(coordinator.exitCode()).as(coordinator.said()).isZero();
    assertThat(home.resolve("run/result.json")).content().isEqualTo(expected);
    assertThat(worker.exitCode()).as(worker.said()).isZero();
  }

  private static boolean ip(String arguments) throws Exception {
    return new ProcessBuilder("sh", "-c", "ip " + arguments + " 2>/dev/null").start().waitFor()
        == 0;
  }
}
