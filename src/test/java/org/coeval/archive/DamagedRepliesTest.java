package org.coeval.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.coeval.Damage;
import org.coeval.input.InputException;
import org.coeval.network.Client;
import org.coeval.network.Spool;

/** Any exception that is not named fails the property. No server is asked. */
class DamagedRepliesTest {
  private static final String SYNTAX = "<>/=\"' &;:.-?#%0123456789";
  private static final URI PAGE = URI.create("https://form.invalid:8/cgi-bin/cmd");
  private static final long LIMIT = 1 << 20;

  private static byte[] damaged(String whole, Random random) {
    return Damage.to(whole.getBytes(UTF_8), SYNTAX, random);
  }

  private static void assertStaysOnItsServer(String text) {
    Client.Page page = new Client.Page(PAGE, text);
    ResultPage.of(page)
        .table()
        .ifPresent(table -> assertThat(table.toString()).startsWith("https://form.invalid:8/"));
    try {
      assertThat(
              FormPage.of(page)
                  .filledIn(Map.of(), Map.of(FormPage.SYSTEM, "tab_mag_ubvrijhk.dat"))
                  .address()
                  .toString())
          .startsWith("https://form.invalid:8/");
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageContaining("does not offer");
    }
  }

  @Property(tries = 1000, seed = "30", shrinking = ShrinkingMode.OFF)
  void aGarbledPageNeverLeadsAwayFromItsServer(@ForAll Random random) {
    String whole = random.nextBoolean() ? ParsecPages.FORM : ParsecPages.RESULT;
    String start =
        List.of("../", "//other.invalid/", "../../../", "file:/", "x:").get(random.nextInt(5));
    assertStaysOnItsServer(new String(damaged(whole.replaceAll("\\.?\\./", start), random), UTF_8));
  }

  @Example
  void aLongPageOfOneOpeningNeitherHangsNorOverflowsTheStack() {
    for (String opening :
        List.of("<a ", "<a b=\"", "<!--", "<script", "<p class=warning>", "/ ", "output1", "/..")) {
      String run = opening.repeat(300_000 / opening.length());
      assertStaysOnItsServer("<a " + run);
      assertStaysOnItsServer("<a href='" + run + "/output1.dat'>" + run);
    }
  }

  @Property(tries = 200, seed = "30", shrinking = ShrinkingMode.OFF)
  void aGarbledCountIsRefusedOrIsWhatItsCellSays(@ForAll Random random) throws IOException {
    byte[] bytes = damaged(VoTables.of("stars", List.of("120000"), ""), random);
    try (Spool reply = new Spool()) {
      Files.write(reply.file(), bytes);
      long count = TapReply.count(reply, LIMIT);
      assertThat(new String(bytes, UTF_8)).containsPattern("<TD>\\s*0*" + count + "\\s*</TD>");
    } catch (IOException | CutShort refusal) {
      assertThat(refusal.getMessage()).matches("(?s)the (reply is refused|archive stopped).*");
    }
  }

  @Property(tries = 200, seed = "30", shrinking = ShrinkingMode.OFF)
  void aGarbledPartIsRefusedOrJoinsIntoASoundTable(@ForAll Random random) throws Exception {
    String columns = "source_id,dec";
    List<byte[]> parts =
        new ArrayList<>(
            List.of(VoTables.of(columns, List.of("11,-3.5", "12,"), "").getBytes(UTF_8)));
    parts.add(
        random.nextInt(2),
        damaged(VoTables.of(columns, List.of("13,0.25", "14,1e-3"), ""), random));
    List<String> ids = new ArrayList<>();
    try (Spool joined = new Spool();
        JoinedTable table = new JoinedTable(LIMIT)) {
      try {
        for (byte[] part : parts) {
          table.add(
              reply -> {
                Files.write(reply.file(), part);
                return table.check(reply, 2);
              });
        }
        table.write(joined.file());
      } catch (IOException | CutShort | InputException refusal) {
        assertThat(refusal.getMessage()).matches("(?s)the (reply|archive).*");
        assertThat(joined.file()).isEmptyFile();
        return;
      }
      new TapReply(heading -> {}, row -> ids.add(row.cell(0))).read(joined, LIMIT);
    }
    assertThat(ids).hasSize(4).contains("11", "12").doesNotHaveDuplicates();
  }
}
