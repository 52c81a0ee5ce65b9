package org.coeval.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.coeval.catalogue.Catalogues.options;
import static org.coeval.catalogue.Catalogues.read;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A table gives the same stars however it was saved, or a message that says why not. */
class FormatsTest {
  private static final List<Star> STARS =
      List.of(
          new Star("1", 15.25, 0.75, Covariance.independent(0.01, 0.02), 1),
          new Star("2", 16.31, -0.12, Covariance.independent(0.03, 0.04), 1),
          new Star("4", 18.07, 1.10, Covariance.independent(0.06, 0.08), 1));

  static Set<String> forms() throws IOException {
    return SavedForms.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameStars(String form) throws IOException {
    Catalogue catalogue = read(SavedForms.all().get(form), options());

    assertThat(catalogue.stars()).isEqualTo(STARS);
    assertThat(catalogue.dropped()).isEqualTo(Map.of("missing value", 1L));
    assertThat(catalogue.warnings())
        .extracting(Warning::code)
        .isEqualTo(form.equals("Latin-1") ? List.of("encoding-guessed") : List.of());
  }

  @Test
  void aTableWithoutAHeaderIsReadByPosition() {
    String rows = SavedForms.CLEAN.replaceFirst(".*\n", "");

    assertThatThrownBy(() -> read(rows)).hasMessageContainingAll("no header", "--column");
    assertThat(read(rows, "id=1", "V=2", "e_V=3", "V-I=4", "e_V-I=5").stars()).isEqualTo(STARS);
  }

  @Test
  void aDashIsStandardInput() {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(SavedForms.CLEAN.getBytes(UTF_8)));
    try {
      assertThat(CatalogueReader.read(Path.of("-"), options()).stars()).isEqualTo(STARS);
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void blanksStayInTheirColumnsWhenRowsShiftOrNumbersTouch() {
    Catalogue catalogue =
        read(
            """
            # ID V B I
            97  15.10  15.90  14.10
            98  15.20         14.30
            99  15.30  16.10  14.50
            100  15.40         14.70
            101  15.50  16.30
            102  15.60-99.999  15.10
            """);

    assertThat(catalogue.stars())
        .extracting(Star::id, Star::colour)
        .containsExactly(
            tuple("97", 1.0), tuple("98", .9), tuple("99", .8), tuple("100", .7), tuple("102", .5));
  }

  @Test
  void aShortRowIsLeftOutWhenNothingShowsWhatItLacks() {
    Catalogue catalogue = read("V I B\n15.1 14.1 15.9\n15.2 16.0\n15.3 14.5 16.1\n");

    assertThat(catalogue.dropped()).isEqualTo(Map.of("too few fields", 1L));
    assertThat(catalogue.warnings()).extracting(Warning::code).containsExactly("unreadable-rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          V,I~15,14~16,15~17,1,16~       | line 4 has 3 fields
          V;I~15.1;14.1~15,2;14.2~       | line 3: V (column 1) mixes decimal points and commas
          V,I~15,14~16,15~B,V~17,16~     | line 4 starts a second table
          V,I~15,14~"16,15~              | line 3 opens a quote
          V,I~                           | no rows of numbers
          <!DOCTYPE html><p>Not found 4 4 | web page
          """)
  void aBrokenTableIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("stars", message);
  }

  @ParameterizedTest
  @CsvSource({
    "clean, 3, 5, 99, 9999, limits.rows",
    "VOTable BINARY2, 3, 5, 99, 9999, limits.rows",
    "FITS, 4, 4, 99, 99999, limits.columns",
    "clean, 4, 5, 22, 9999, limits.line-bytes",
    "ECSV, 4, 5, 12, 9999, limits.line-bytes",
    "gzip twice, 4, 5, 99, 50, limits.unpacked-bytes"
  })
  void aRefusalNamesTheLimit(
      String form, long rows, int columns, int line, long bytes, String name) {
    CatalogueLimits limits = new CatalogueLimits(rows, columns, line, bytes);

    assertThatThrownBy(() -> read(SavedForms.all().get(form), within(limits)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
  }

  @Test
  void aTableAtEveryLimitIsRead() {
    byte[] table = SavedForms.CLEAN.getBytes(UTF_8);

    assertThat(read(table, within(new CatalogueLimits(4, 5, 23, table.length))).stars()).hasSize(3);
  }

  @Test
  void aVoTableOpensNoLink() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    String url = "'http://127.0.0.1:" + server.getAddress().getPort() + "/data'";
    String table = new String(SavedForms.all().get("VOTable TABLEDATA"), UTF_8);
    String linked =
        table.replaceAll(
            "(?s)<TABLEDATA>.*</TABLEDATA>", "<BINARY><STREAM href=" + url + "/></BINARY>");
    String entity =
        table
            .replace("<VOTABLE", "<!DOCTYPE VOTABLE [<!ENTITY x SYSTEM " + url + ">]><VOTABLE")
            .replace("15.25", "&x;");
    try {
      assertThat(
              read(table.replace("<VOTABLE", "<!DOCTYPE VOTABLE SYSTEM " + url + "><VOTABLE"))
                  .stars())
          .isEqualTo(STARS);
      assertThatThrownBy(() -> read(linked)).hasMessageContaining("links are not followed");
      assertThatThrownBy(() -> read(entity)).hasMessageContaining("links are not followed");
    } finally {
      server.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  private static CatalogueOptions within(CatalogueLimits limits) {
    return new CatalogueOptions(Optional.empty(), Map.of(), List.of(), List.of(), limits);
  }
}
