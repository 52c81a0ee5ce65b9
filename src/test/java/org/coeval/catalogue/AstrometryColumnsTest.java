package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coeval.input.Warning;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AstrometryColumnsTest {
  @TempDir Path folder;

  private Catalogue read(String names, String cells, Map<String, ?> settings) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("stars.csv"),
            "V,I," + names + "\n15,14," + cells + "\n16,15," + cells + "\n");
    return CatalogueReader.read(
        file, CatalogueSettings.read(Settings.defaults("fit").with(settings), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ra,dec,pmra,pmra_error,pmdec,pmdec_error | 99,-20,3,0.1,-4,0.2
          RA_ICRS,DE_ICRS,RAJ2000,DEJ2000,pmRA,e_pmRA,pmDE,e_pmDE | 99,-20,1,1,3,0.1,-4,0.2
          RAdeg,DEdeg,pmRAcosDE,e_pmRAcosDE,pm_dec,pm_dec_err | 99,-20,3,0.1,-4,0.2
          ra[deg],dec[deg],pmra[arcsec/yr],e_pmra,pmdec (uas/yr),e_pmdec (mas/yr) | 99,-20,0.003,0.0001,-4000,0.2
          ra,dec,pmra,pmrae,pmdec,pmdece | 99,-20,3,0.1,-4,0.2
          g.ra,g.dec,g.pmra,g.pmra_error,g.pmdec,g.pmdec_error | 99,-20,3,0.1,-4,0.2
          """)
  void eachArchivesNamesAndUnitsGiveTheSameMotion(String names, String cells) throws IOException {
    Catalogue catalogue = read(names, cells, Map.of());

    Position place = catalogue.stars().get(0).position().orElseThrow();
    Astrometry own = catalogue.stars().get(0).astrometry().orElseThrow();
    assertThat(
            new double[] {
              place.x(), place.y(), own.pmra(), own.pmraSigma(), own.pmdec(), own.pmdecSigma()
            })
        .containsExactly(new double[] {99, -20, 3, 0.1, -4, 0.2}, within(1e-9));
    assertThat(catalogue.warnings())
        .extracting(Warning::code)
        .doesNotContain("unreadable-astrometry");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pmra,pmdec | 99.999,3 | false
          pmra,pmdec | ,3 | false
          pmra,pmdec | 0,0 | false
          pmra,pmdec,Pmemb | 1,3,0.5 | false
          pmra[km/sec],pmdec | 1,3 | true
          pmra,pm_ra,pmdec | 1,2,3 | true
          pmra,north | 1,2 | true
          """)
  void whatIsNoMotionCostsNoStar(String names, String cells, boolean warns) throws IOException {
    Catalogue catalogue = read(names, cells, Map.of());

    assertThat(catalogue.stars()).hasSize(2).allMatch(star -> star.astrometry().isEmpty());
    assertThat(
            catalogue.warnings().stream()
                .anyMatch(warning -> warning.code().equals("unreadable-astrometry")))
        .isEqualTo(warns);
  }

  @Test
  void theOptionsNameColumnsAndChooseTheSourceOfMembership() throws IOException {
    Star named =
        read(
                "a,b,Pmemb",
                "1,3,0.5",
                Map.of("column.pmra", "a", "column.pmdec", "b", "members", "astrometry"))
            .stars()
            .get(0);

    assertThat(named.astrometry().map(Astrometry::pmdec)).contains(3.0);
    assertThat(named.membership()).isOne();
    for (Map<String, String> off :
        List.of(Map.of("members", "none"), Map.of("edition", "1"), Map.of("column.pmra", "none"))) {
      assertThat(read("pmra,pmdec", "1,3", off).stars().get(0).astrometry()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RA_ICRS,DE_ICRS,Pmemb | 99,-20,0.5 | SKY | 99 | -20
          ra[rad],dec[rad] | 0.5,-0.25 | SKY | 28.64789 | -14.32394
          ra,dec,pmra,pmdec | 12,34,, | SKY | 12 | 34
          X,Y,ra,dec | 8100,35,100,34 | SKY | 100 | 34
          x,y | 999,-99 | PIXELS | 999 | -99
          X_IMAGE,Y_IMAGE | 1024.5,7 | PIXELS | 1024.5 | 7
          xpix,ypix,ra[h:m:s],dec[d:m:s] | 3,4,06:30:00,-20:00:00 | PIXELS | 3 | 4
          """)
  void aStarHasItsPositionWithoutAProperMotion(
      String names, String cells, Position.Frame frame, double x, double y) throws IOException {
    Position place = read(names, cells, Map.of()).stars().get(0).position().orElseThrow();

    assertThat(place.frame()).isEqualTo(frame);
    assertThat(new double[] {place.x(), place.y()})
        .containsExactly(new double[] {x, y}, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ra,dec | 12, | V,V-I
          ra,dec | 12,95 | V,V-I
          ra,RA,dec | 12,13,14 | V,V-I
          x,y | 3,13.5 | V,V-y
          """)
  void whatIsNoPositionCostsNoStarAndNoWarning(String names, String cells, String diagram)
      throws IOException {
    Catalogue catalogue =
        read(
            names,
            cells,
            diagram.endsWith("y") ? Map.of("diagram", diagram, "column.y", "y") : Map.of());

    assertThat(catalogue.stars()).hasSize(2).allMatch(star -> star.position().isEmpty());
    assertThat(catalogue.warnings())
        .extracting(Warning::code)
        .doesNotContain("unreadable-astrometry");
  }
}
