package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.catalogue.Catalogues.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.ecsv.EcsvTableWriter;
import uk.ac.starlink.fits.FitsTableWriter;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTableWriter;
import uk.ac.starlink.table.formats.IpacTableWriter;
import uk.ac.starlink.votable.VOTableWriter;

class ParallaxesTest {
  /** One star with photometry, and these further columns. */
  private static Catalogue one(String names, String cells, String... options) {
    return read("V,I," + names + "\n15,14," + cells + "\n", options);
  }

  private static void assertUsual(Catalogue catalogue) {
    Parallax parallax = catalogue.stars().get(0).parallax().orElseThrow();
    assertThat(parallax.value()).isCloseTo(2.5, within(1e-12));
    assertThat(parallax.sigma()).isCloseTo(0.05, within(1e-12));
    assertThat(catalogue.warnings()).isEmpty();
  }

  private static List<String> codes(Catalogue catalogue) {
    return catalogue.warnings().stream().map(Warning::code).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parallax,parallax_error | 2.5,0.05
          PARALLAX,PARALLAX_ERROR | 2.5,0.05
          Plx,e_Plx | 2.5,0.05
          plxe,plx | 0.05,2.5
          parallax,e_parallax | 2.5,0.05
          PLX_VALUE,PLX_ERROR | 2.5,0.05
          varpi,sigma(varpi) | 2.5,0.05
          Parallax,err | 2.5,0.05
          gaia_dr2_source.parallax,gaia_dr2_source.parallax_error | 2.5,0.05
          parallax_over_error,ra_parallax_corr,parallax_error,parallax_pmra_corr,parallax | 7,0.1,0.05,0.2,2.5
          parallax,parallax_over_error | 2.5,50
          Parallax,gaia.parallax,gaia.parallax_error | 2.4,2.5,0.05
          Parallax,Parallax_Err,gaia.parallax,gaia.parallax_error | 2.4,0.04,2.5,0.05
          Plx,RPlx | 2.5,50
          Parallax (mas),Parallax error (mas) | 2.5,0.05
          Plx[arcsec],e_Plx | 0.0025,0.00005
          plx_mas,plx_err_uas | 2.5,50
          parallax/uas,parallax_over_error | 2500,50
          """)
  void theUsualNamesAreRecognised(String names, String cells) {
    assertUsual(one(names, cells));
  }

  @ParameterizedTest
  @CsvSource({
    "mas, 1",
    "Angle[mas], 1",
    "'', 1",
    "arcsec, 0.001",
    "uas, 1000",
    "10-3arcsec, 1",
    "0.1mas, 10"
  })
  void aDeclaredUnitIsConvertedInEveryFormat(String unit, double perMas) throws IOException {
    ColumnInfo[] columns =
        List.of("V", "I", "Plx", "e_Plx").stream()
            .map(name -> new ColumnInfo(name, Double.class, ""))
            .toArray(ColumnInfo[]::new);
    columns[2].setUnitString(unit);
    columns[3].setUnitString(unit);
    RowListStarTable table = new RowListStarTable(columns);
    table.addRow(new Object[] {15.0, 14.0, 2.5 * perMas, 0.05 * perMas});

    for (StarTableWriter writer :
        List.of(
            new FitsTableWriter(),
            new VOTableWriter(),
            EcsvTableWriter.SPACE_WRITER,
            new IpacTableWriter())) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      writer.writeStarTable(table, bytes);
      assertUsual(read(bytes.toByteArray(), Catalogues.options()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id\tV\tI\tPlx\te_Plx\n"
            + "\tmag\tmag\tarcsec\tarcsec\n"
            + "--\t--\t--\t--\t--\n"
            + "1\t15\t14\t0.0025\t0.00005\n",
        "V,I,Plx,e_Plx\nmag,mag,\u00b5as,\u00b5as\n15,14,2500,50\n",
        "V,I,Plx,e_Plx\ndouble,double,double,double\nVega,mag,uas,uas\n15,14,2500,50\n",
        "# V I Plx e_Plx\n# (1) (2) (3) (4)\n# [mag] [mag] [arcsec] [mas]\n15 14 0.0025 0.05\n",
        "Plx e_Plx V I\nmag mag\n2.5 0.05 15 14\n"
      })
  void aLineOfUnitsIsReadWhereItShowsWhoseTheyAre(String table) {
    assertUsual(read(table));
  }

  @Test
  void aRowWithoutAUsableParallaxKeepsItsStar() {
    String missing = ",|NaN,NaN|--,0.1|99.999,9.999|-999,0.1|-9.99,0.1|0,0";
    String unusable = "1.2,|1.2,0|1.2,-1|1.2,9.999|>2,0.1|1e20,0.1|1e999,0.1";
    String rows = "-9.95,0.2|9.99,0.1|0,0.1|" + missing + "|" + unusable;

    Catalogue catalogue =
        one(
            "Plx,e_Plx",
            Pattern.compile("\\|")
                .matcher(rows)
                .replaceAll(bar -> "\n15." + bar.start() + "1,14,"));

    assertThat(catalogue.stars()).hasSize(17);
    assertThat(catalogue.stars().stream().flatMap(star -> star.parallax().stream()))
        .containsExactly(new Parallax(-9.95, 0.2), new Parallax(9.99, 0.1), new Parallax(0, 0.1));
    assertThat(catalogue.warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains(": 7.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Plx | 2.5 | parallaxes-without-errors | --column e_parallax=NAME
          Plx,Sigma | 2.5,3 | parallaxes-without-errors | --column e_parallax=NAME
          a.parallax,b.parallax,a.parallax_error,b.parallax_error | 2.5,2.4,0.05,0.06 | ambiguous-parallaxes | --column parallax=3
          Plx,e_Plx,E_Plx | 2.5,0.04,0.05 | ambiguous-parallaxes | --column e_parallax=4
          Plx,e_Plx | 0.0025,0.00005 | implausible-parallaxes | parallax[arcsec]
          Plx,e_Plx | 2500,50 | implausible-parallaxes | unlike a cluster's in mas
          Plx,e_Plx | 400,0.05 | implausible-parallaxes | unlike a cluster's in mas
          Plx,e_Plx | -11,0.05 | implausible-parallaxes | unlike a cluster's in mas
          Plx[pc],e_Plx | 2.5,0.05 | implausible-parallaxes | [pc]
          """)
  void doubtfulParallaxesAreLeftOutWithAWarning(
      String names, String cells, String code, String hint) {
    Catalogue catalogue = one(names, cells);

    assertThat(catalogue.stars()).isEqualTo(one("other", "1").stars());
    assertThat(codes(catalogue)).containsExactly(code);
    assertThat(catalogue.warnings().get(0).message()).contains(hint);
  }

  @Test
  void mixedDecimalMarksCostTheParallaxesButNoStar() {
    Catalogue catalogue = read("V;I;Plx;e_Plx\n15;14;2.5;0.05\n16;15;2,500;0.05\n");

    assertThat(catalogue.stars())
        .extracting(Star::parallax)
        .containsExactly(Optional.empty(), Optional.empty());
    assertThat(codes(catalogue)).containsExactly("unreadable-parallaxes");
  }

  @Test
  void aStarKeepsItsParallaxBesideItsMembership() {
    assertUsual(one("Plx,e_Plx,p", "2.5,0.05,0.5", "membership=p"));
  }

  @Test
  void theUserMayNameEitherColumn() {
    assertUsual(one("a,b", "2.5,0.05", "parallax=a", "e_parallax=4"));
    assertUsual(one("Plx,e_Plx,pi,pi_err", "1,1,2.5,0.05", "Parallax=pi"));
    assertUsual(one("Plx,e_Plx,corrected", "1,0.05,2.5", "parallax=corrected"));
    assertUsual(one("Plx,parallax_over_error", "2.5,50", "e_parallax=parallax_over_error"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallax=none", "e_parallax=none"})
  void noneSwitchesThemOffWithoutAWarning(String option) {
    assertThat(one("Plx,e_Plx", "2.5,0.05", option)).isEqualTo(one("other", "1"));
  }

  @ParameterizedTest
  @CsvSource({
    "parallax=absent, there is no column 'absent'",
    "e_parallax=a, --column parallax=NAME",
    "parallax=parallax_over_error, Name the parallax itself",
    "parallax=a e_parallax=a, Name the parallax itself"
  })
  void aWrongOptionIsRefused(String options, String message) {
    assertThatThrownBy(() -> one("a,parallax_over_error", "1,2", options.split(" ")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
