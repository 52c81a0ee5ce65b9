package org.coeval.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coeval.CsvRows;
import org.coeval.StartsProcesses;
import org.coeval.catalogue.ParquetClusters;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which clusters a survey finds in its tables and folders, and which priors each gets. */
@Timeout(600)
class SurveyInputsTest {
  private static final int STARS = 12;
  private static final String QUICK =
      " --model paper --agents 8 --generations 1 --fix excess=0.1 --fix offset=10";

  private static List<String> stars = List.of();

  @TempDir Path home;

  private Shell shell;

  @BeforeAll
  static void simulate(@TempDir Path other) throws IOException {
    new Shell(other)
        .ok(
            "simulate --age 2 --feh 0 --offset 10 --excess 0.1 --errors 0.01 --magnitudes :15"
                + " --out ~/stars.csv --stars "
                + STARS);
    stars =
        CsvRows.of(other.resolve("stars.csv")).stream()
            .map(star -> star.get("V") + "," + star.get("V-I"))
            .toList();
  }

  @BeforeEach
  void openShell() {
    shell = new Shell(home);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(home.resolve(file).getParent());
    Files.writeString(home.resolve(file), text);
  }

  private void table(String file, String... clusters) throws IOException {
    StringBuilder text = new StringBuilder("Cluster,V,V-I\n");
    for (String cluster : clusters) {
      stars.forEach(star -> text.append(cluster).append(',').append(star).append('\n'));
    }
    write(file, text.toString());
  }

  /** {@code names} has one for each star, or none. */
  private void parquet(String file, List<?> names) throws IOException {
    Map<String, List<?>> columns = new LinkedHashMap<>();
    if (!names.isEmpty()) {
      columns.put("Cluster", names);
    }
    columns.put("V", stars.stream().map(star -> Double.valueOf(star.split(",", 2)[0])).toList());
    columns.put("V-I", stars.stream().map(star -> Double.valueOf(star.split(",", 2)[1])).toList());
    ParquetClusters.write(home.resolve(file), columns);
  }

  private Shell.Reply survey(String words) {
    return shell.run("survey " + words + " --out ~/run" + QUICK);
  }

  /** One column of clusters.csv, by cluster. */
  private Map<String, String> column(String name) throws IOException {
    Map<String, String> cells = new LinkedHashMap<>();
    CsvRows.of(home.resolve("run/clusters.csv"))
        .forEach(row -> cells.put(row.get("cluster"), row.get(name)));
    return cells;
  }

  @Test
  void eachRowOfPriorsGoesToItsOwnClusterAndABadOneStopsNoOther() throws IOException {
    table(
        "all.csv",
        "J0530+12",
        "J0530-12",
        "J0458+43",
        "J01+02",
        "J01-02",
        "#b",
        "e",
        "c",
        "d",
        "NGC_1",
        "NGC 1",
        "Total");
    write(
        "priors.csv",
        """
        Our priors,,
        name,feh,e_feh
        j0530+12,0.01,0.1
        J0458 43,0.02,0.1
        J01_02,0.03,0.1
        #b,0.04,0.1
        #c,0.05,0.1
        d,0.06,
        NGC 1,0.07,0.1
        Total,0.08,0.1
        e,0.09,0.1
        e,0.10,0.1
        """);

    Shell.Reply reply = survey("~/all.csv --by Cluster --priors ~/priors.csv");

    assertThat(reply.code()).as(reply.err()).isEqualTo(3);
    Map<String, String> priors = column("priors");
    priors.values().removeIf(String::isEmpty);
    assertThat(priors)
        .isEqualTo(
            Map.of(
                "J0530+12", "feh=0.01+-0.1",
                "J0458+43", "feh=0.02+-0.1",
                "#b", "feh=0.04+-0.1",
                "NGC 1", "feh=0.07+-0.1",
                "Total", "feh=0.08+-0.1"));
    Map<String, String> reasons = column("reason");
    assertThat(reasons).hasSize(12);
    reasons.values().removeIf(String::isEmpty);
    assertThat(reasons).containsOnlyKeys("J01+02", "J01-02", "d", "e");
    assertThat(reasons.get("J01-02")).contains("J01_02, which could be any of J01+02, J01-02");
    assertThat(reasons.get("d")).contains("line 8", "needs a number and its error");
    assertThat(reasons.get("e")).contains("2 rows for e");
    assertThat(reply.err())
        .contains("a fault in their priors: d, e, J01+02, J01-02", "or as a summary: line 7");
  }

  @Test
  void aRowThatFitsClustersOfTwoTablesIsRefused() throws IOException {
    table("a.csv", "NGC_1");
    table("b.csv", "NGC-1");
    write("priors.csv", "name,feh\nngc 1,0+-0.1\n");

    Shell.Reply reply = survey("~/a.csv ~/b.csv --by Cluster --priors ~/priors.csv");

    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.err()).contains("could be any of NGC_1, NGC-1");
  }

  @Test
  void aFolderGivesOnlyItsTablesAndOnlyTwinsKeepTheirEndings() throws IOException {
    table("lists/A.csv", "x");
    parquet("lists/A.parquet", List.of());
    table("lists/B.csv", "x");
    table("lists/C.csv", "x");
    table("more/C.csv", "x");
    parquet("lists/D.parquet/part-0.parquet", List.of());
    write("lists/B.csv.adql", "SELECT 1");
    write("lists/B.csv~", "an old copy");
    write("lists/old/notes.txt", "none");
    write("lists/priors.csv", "name,feh\nb,0+-0.1\n");
    write("more/C.csv.md5", "0");

    Shell.Reply reply = survey("~/lists ~/more/C.csv ~/more/C.csv.md5 --priors ~/lists/priors.csv");

    assertThat(reply.code()).as(reply.err()).isZero();
    assertThat(column("priors"))
        .containsOnlyKeys("A.csv", "A.parquet", "B", "D", "lists/C.csv", "more/C.csv")
        .containsEntry("B", "feh=0+-0.1");
    assertThat(reply.err()).contains("B.csv.adql, B.csv~, old, priors.csv, C.csv.md5.");
  }

  @ParameterizedTest
  @CsvSource({
    "part-0.parquet, part-1.parquet, ''",
    "one.snappy.parquet, two.snappy.parquet, _SUCCESS"
  })
  void aClusterMayLieInSeveralPartsOfAParquetFolder(String first, String second, String mark)
      throws IOException {
    List<byte[]> names = new ArrayList<>(Collections.nCopies(5, "A1\0".getBytes(US_ASCII)));
    names.addAll(Collections.nCopies(7, "B22".getBytes(US_ASCII)));
    parquet("set/" + first, names);
    parquet("set/" + second, names);
    if (!mark.isEmpty()) {
      write("set/" + mark, "");
    }

    Shell.Reply reply = survey("~/set --by Cluster");

    assertThat(column("rows")).as(reply.err()).isEqualTo(Map.of("A1", "10", "B22", "14"));
  }

  @Test
  void theFoldersOfAPartitionNameTheClusters() throws IOException {
    for (String cluster : List.of("NGC%201", "J05+12")) {
      parquet("set/Cluster=" + cluster + "/a.parquet", List.of());
    }

    assertThat(survey("~/set --by Cluster").code()).isZero();
    assertThat(CsvRows.of(home.resolve("run/clusters.csv")))
        .extracting(row -> row.get("cluster"), row -> row.get("rows"))
        .containsExactly(tuple("J05+12", "12"), tuple("NGC 1", "12"));
  }

  @ParameterizedTest
  @CsvSource({
    "~/a.csv --by Cluster --set limits.clusters=2, raise limits.clusters",
    "~/a.csv ~/b.csv --by Cluster --set limits.clusters=3, raise limits.clusters",
    "~/a.csv --by Cluster --set limits.least-stars=13, and not the stars'? Give --by"
  })
  void tooManyClustersOrOnlyTinyOnesAreRefused(String words, String advice) throws IOException {
    table("a.csv", "A", "B", "C");
    table("b.csv", "D");

    Shell.Reply reply = survey(words);

    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.err()).contains(advice);
  }

  /** A heap of 64 MB stands for a larger one, with a table to match. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  @StartsProcesses
  void aTableTooLargeToBeOneClusterAsksAboutByButCanStillBeCut() throws Exception {
    try (BufferedWriter out = Files.newBufferedWriter(home.resolve("big.csv"))) {
      out.write("Cluster,Survey,Source,V,V-I\n");
      for (int row = 0; row < 400_000; row++) {
        out.write("C" + row / 200 + ",all," + row + "," + stars.get(row % STARS) + "\n");
      }
    }
    String small = "exec env _JAVA_OPTIONS=-Xmx64m";
    try (Processes processes = new Processes(home)) {
      for (String words : List.of("", "--by Source", "--by Survey")) {
        Processes.Running refused = processes.start(small, home, "survey big.csv " + words);

        assertThat(refused.exitCode()).as(refused.said()).isEqualTo(2);
        assertThat(refused.said()).contains("--by").containsAnyOf("memory", "limits.clusters");
      }
      Processes.Running cut =
          processes.start(small, home, "survey big.csv --where 'Source<100'" + QUICK);
      assertThat(cut.exitCode()).as(cut.said()).isZero();
    }
  }
}
