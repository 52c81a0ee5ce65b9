package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.catalogue.Catalogues.options;
import static org.coeval.catalogue.Catalogues.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.isochrone.store.ToyTables;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Columns whose names mislead, and tables that are not what they seem. Rows are parted by slashes.
 */
class MisreadingsTest {
  private static final String ROWS =
      "<DATA><TABLEDATA><TR><TD>15</TD><TD>14</TD><TD>12</TD></TR></TABLEDATA></DATA>";

  @TempDir Path folder;

  private static String text(String rows) {
    return rows.replace("km/s", "km:s").replace('/', '\n').replace("km:s", "km/s");
  }

  private static String voTable(String third, String rows, String after) {
    return "<VOTABLE version='1.4'><RESOURCE><INFO name='QUERY_STATUS' value='OK'/><TABLE><FIELD"
        + " name='Gmag' datatype='float'/><FIELD name='RPmag' datatype='float'/><FIELD "
        + third
        + "/>"
        + rows
        + "</TABLE>"
        + after
        + "</RESOURCE></VOTABLE>";
  }

  private static List<String> codes(Catalogue catalogue) {
    return catalogue.warnings().stream().map(Warning::code).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Vmag,imag/15,14/16,15                     | imag looks like SDSS's band, and is not Cousins I
          B,r/15,14/16,15                           | is not Cousins R
          id,b,v,y/1,15,16,14/2,16,17,15            | look like the bands of Strömgren
          b,v,m1/15,16,0.2/16,17,0.2                | look like the bands of Strömgren
          v,i,z/15,14,13/16,15,14                   | look like the bands of SkyMapper
          VMAG,V,B-V/5,15,0.6/6,16,0.7              | V could be VMAG (column 1) or V (column 2)
          GMAG,G,BP-RP/5,15,0.6/6,16,0.7            | G could be GMAG (column 1) or G (column 2)
          F123W,F456W/15,14/16,15                   | no magnitude and colour are recognised
          """)
  void aDoubtfulBandIsAskedAbout(String rows, String question) {
    assertThatThrownBy(() -> read(text(rows)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(question);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G,BP-RP,U,V,W,B-V/15,1,5,12,3,0.8/16,1,5,13,3,0.8           | G,BP-RP           | 15
          G,BP-RP,V,B-V/15,1,-22,0.8/16,1,-23,0.8                     | G,BP-RP           | 15
          G,BP-RP,V,B-V/mag,mag,km/s,mag/15,1,12,0.8/16,1,13,0.8      | G,BP-RP           | 15
          x,y,b,v/3,4,16,15/5,6,17,16                                 | V,B-V             | 15
          VMAG,B-V/15,0.6/16,0.7                                      | V,B-V             | 15
          F200W,F115W/14,15/15,16                                     | F115W,F115W-F200W | 15
          F444W,F410M/14,15/15,16                                     | F410M,F410M-F444W | 15
          F814W,F410M/14,15/15,16                                     | F410M,F410M-F814W | 15
          H158,Z087/14,15/15,16                                       | F087,F087-F158    | 15
          lsst_g,lsst_r/15,14/16,15                                   | g,g-r             | 15
          ps1_g,ps1_r,sdss_g,sdss_r/9,8,15,14/9,8,16,15               | g,g-r             | 15
          V[mmag],B-V/15000,0.6/16000,0.7                             | V,B-V             | 15
          """)
  void theDiagramComesFromColumnsThatCanBeItsBands(String rows, String diagram, double magnitude) {
    Catalogue stars = read(text(rows));

    assertThat(stars.diagram()).hasToString(diagram);
    assertThat(stars.stars().get(0).magnitude()).isEqualTo(magnitude);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G,BP-RP,E_BP-RP_/15,1,0.4/16,1,0.5                          | 0
          V,B-V,E_B_V_,E_V/15,1,0.4,0/16,1,0.5,0                      | 0
          V,B-V,Av,e_bv/15,1,1.2,0.4/16,1,1.5,0.5                     | 0
          V,B-V,Av,e_bv/15,1,1.2,0.02/16,1,1.5,0.03                   | 0.02
          V,B-V,e_B-V/mag,mag,mmag/15,1,20/16,1,30                    | 0.02
          V,B-V,e_B-V (mmag)/15,1,20/16,1,30                          | 0.02
          """)
  void anErrorIsInItsOwnUnitAndIsNoReddening(String rows, double error) {
    assertThat(read(text(rows)).stars().get(0).errors().colourSigma())
        .isCloseTo(error, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"pm_b, 0.3, 1", "prob, -0.3, 1", "probs_final, 0.3, 0.4", "Pmb, 0.3, 0.4"})
  void onlyAProbabilityIsTakenForMembership(String name, double second, double first) {
    Catalogue stars = read(text("V,I," + name + "/15,14,0.4/16,15," + second));

    assertThat(stars.stars().get(0).membership()).isEqualTo(first);
    assertThat(stars.warnings())
        .hasSize(first < 1 ? 1 : 0)
        .allMatch(note -> note.message().contains(name));
  }

  @Test
  void aUcdOutweighsAName() {
    assertThat(read(voTable("name='BPmag' datatype='float' ucd='phot.mag'", ROWS, "")).diagram())
        .hasToString("G,BP-RP");
    assertThat(read(voTable("name='BPmag' datatype='float' ucd='phys.magAbs'", ROWS, "")).diagram())
        .hasToString("G,G-RP");
  }

  @ParameterizedTest
  @CsvSource({
    "'Gmag,RPmag,a', Gaia DR3",
    "'Gmag,RPmag,teff_val', Gaia DR2",
    "'gMeanPSFMag,rMeanPSFMag,a', Pan-STARRS",
    "'des_g,des_r,a', DECam",
    "'wfc3_F606W_AB,wfc3_F814W_AB,a', HST WFC3 (AB)",
    "'gmag,rmag,a', ''"
  })
  void theSystemIsToldFromTheColumns(String header, String title) {
    Catalogue stars = read(text(header + "/15,14,1/16,15,1"));

    assertThat(stars.passbands().title(stars.diagram())).isEqualTo(title);
  }

  @Test
  void inspectNamesWhatItPassedOver() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("stars"),
            text("G,BP-RP,U,V,W,Jmag,RUWE,E_BP-RP_,pm_b,ra/15,1,5,6,7,13,1,0.3,0.2,9"));

    assertThat(new InspectionReport(CatalogueReader.inspect(file, options()), 0).text())
        .contains(
            "V (column 4): among U, V and W",
            "may be band J",
            "'RUWE<1.4'",
            "it is a reddening",
            "it is a proper motion")
        .doesNotContain("ra (column");
  }

  @Test
  void copiesOfRowsAreWarnedOfAndCoincidencesAreNot() {
    Random random = new Random(5);
    Function<Integer, String> rows =
        count ->
            IntStream.range(0, count)
                .mapToObj(
                    row ->
                        String.format(
                            Locale.ROOT,
                            "%.2f,%.2f%n",
                            15 + 3 * random.nextDouble(),
                            0.8 + 0.05 * random.nextGaussian()))
                .collect(Collectors.joining());

    assertThat(codes(read("V,B-V\n" + rows.apply(60).repeat(5)))).containsExactly("repeated-rows");
    assertThat(codes(read("V,B-V\n" + rows.apply(20_000)))).isEmpty();
  }

  @Test
  void whatTheServerSaysAfterTheRowsIsHeard() {
    String field = "name='a' datatype='int'";

    assertThat(codes(read(voTable(field, ROWS, "<INFO name='QUERY_STATUS' value='OVERFLOW'/>"))))
        .containsExactly("truncated-table");
    assertThat(codes(read("V\tI\n15\t14\n#INFO\tWarning=truncated result (maxtup=1)\n")))
        .containsExactly("truncated-table");
    assertThatThrownBy(
            () ->
                read(
                    voTable(
                        field,
                        ROWS,
                        "<INFO name='QUERY_STATUS' value='ERROR'>out of\n time</INFO>")))
        .hasMessageContaining("'out of time'");
  }

  @Test
  void aVoTableMayHoldManyAmpersandsButNoEntityAndNoDeepNest() {
    String field = "name='a' datatype='int'";

    assertThat(read(voTable(field, ROWS, "<INFO>" + "&amp;".repeat(150_000) + "</INFO>")).stars())
        .hasSize(1);
    assertThatThrownBy(
            () -> read("<!DOCTYPE VOTABLE [<!ENTITY a 'b'>]>" + voTable(field, ROWS, "")))
        .hasMessageContaining("declares an entity");
    assertThatThrownBy(() -> read(voTable(field, ROWS, "<RESOURCE>".repeat(30_000))))
        .hasMessageContaining("limit of 50");
  }

  @Test
  void astropysOwnTagsMasksAndEmptyNotesAreRead() {
    String ecsv =
        """
        # %ECSV 1.0
        # ---
        # datatype:
        # - {name: V, unit: mag, datatype: float64}
        # - {name: I, datatype: float64}
        # - {name: I.mask, datatype: bool}
        # meta: !!omap
        # - __serialized_columns__:
        #     V: {unit: !astropy.units.Unit {unit: mag}}
        # schema: astropy-2.0
        V I I.mask
        15 14 False
        16 15 True
        """;
    String rule = "-".repeat(80) + "\n";
    String mrt =
        "Title:\n"
            + "=".repeat(80)
            + "\nByte-by-byte Description of file: table.dat\n"
            + rule
            + " Bytes Format Units  Label     Explanations\n"
            + rule
            + " 1- 4  F4.1   mag    V    V\n 6- 9  F4.1   mag    I    ? I\n"
            + rule
            + "Notes:\n"
            + rule
            + "15.0 14.0\n16.0\n";

    assertThat(List.of(read(ecsv), read(mrt)))
        .allSatisfy(
            stars -> assertThat(stars.stars()).extracting(Star::colour).containsExactly(1.0));
  }

  @Test
  void anotherEncodingIsWarnedOfUntilItIsNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "name,V,I\n\u0412\u0435\u0433\u0430,15,14\n".getBytes(cyrillic);
    CatalogueOptions named =
        new CatalogueOptions(
            Optional.empty(),
            Map.of(),
            List.of(),
            List.of(),
            Catalogues.LIMITS,
            Optional.of(cyrillic),
            Optional.empty());

    assertThat(read(bytes, options()).warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("Line 2", "Windows-1252", "--encoding");
    assertThat(read(bytes, named).stars())
        .extracting(Star::id)
        .containsExactly("\u0412\u0435\u0433\u0430");
    assertThat(read(bytes, named).warnings()).isEmpty();
  }

  @Test
  void oneStrayByteLeavesTheRestOfItsLineInUtf8() {
    byte[] bytes = "name,V,I\n\u03b1 Per?,15,14\n".getBytes(StandardCharsets.UTF_8);
    bytes[15] = (byte) 0xB0;

    assertThat(read(bytes, options()).stars())
        .extracting(Star::id)
        .containsExactly("\u03b1 Per\u00b0");
  }

  @Test
  void aZipIsReadIfItHoldsOneTable() throws IOException {
    String table = text("V,I/15,14/16,15");

    assertThat(
            read(
                    ToyTables.archive(
                        "zip",
                        Map.of(
                            "a/stars.csv",
                            table,
                            "ReadMe",
                            "Hello",
                            "__MACOSX/a/._stars.csv",
                            "x")),
                    options())
                .stars())
        .hasSize(2);
    assertThatThrownBy(
            () -> read(ToyTables.archive("zip", Map.of("a.csv", table, "b.csv", table)), options()))
        .hasMessageContaining("holds both");
    assertThatThrownBy(
            () -> read(ToyTables.archive("zip", Map.of("xl/workbook.xml", "<a/>")), options()))
        .hasMessageContaining("spreadsheet");
  }

  @Test
  void aCutMayBeWrittenWithoutAngleBrackets() {
    assertThat(read(text("V,I,ruwe/15,14,1.1/16,15,2/17,16,1.4"), "where ruwe lt 1.4").stars())
        .extracting(Star::magnitude)
        .containsExactly(15.0);
  }
}
