package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts are those recorded with the files. */
@ReadsPublishedData
class PublishedCataloguesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          47tuc/47Tuc_fitstars_2dKS.dat | F606W,F606W-F814W | F606W,F606W-F814W | 46538 | 46538 | true
          m12/asu_5.tsv                 |       | V,V-I   | 17301 | 16908 | true
          m30/M30_fitstars_cmd.dat      | F606W,F606W-F814W | F606W,F606W-F814W | 19417 | 19417 | true
          ngc3201/NGC3201_fitstars_cmd.dat | F606W,F606W-F814W | F606W,F606W-F814W | 9691 | 9691 | true
          ngc6362/NGC6362_fitstars_cmd.dat | F606W,F606W-F814W | F606W,F606W-F814W | 10971 | 10971 | true
          m12/async_20200724115943.vot  |       | G,BP-RP |  7215 |  6165 | true
          m5/NGC_5904.ecsv              |       | G,BP-RP | 11010 | 11010 | false
          m67/NGC_2682.fits             |       | G,BP-RP |  1585 |  1582 | true
          m3/m3.txt                     |       | V,B-V   |  2356 |  2356 | true
          m67/m67.tab                   |       | V,B-V   |   722 |   722 | false
          m92/NGC_6341_M_92.txt         |       | G,BP-RP | 18601 | 14232 | false
          ngc2516/cluster.csv           |       | G,BP-RP |  1428 |  1419 | true
          ngc3201/ngc3201.txt           |       | V,V-I   | 10944 | 10222 | true
          ngc3201/ngc3201.txt           | V,B-V | V,B-V   | 10944 | 10768 | true
          ngc3201/NGC3201.csv           |       | G,BP-RP | 19921 | 17717 | false
          ngc6397/NGC6397.dat           | V,V-I | V,V-I   | 16100 | 16064 | false
          ngc6791/NGC6791.csv           |       | g,g-r   | 10423 | 10177 | true
          pal5/Pal5.csv                 |       | g,g-r   |  3424 |  3328 | true
          praesepe/M44_Roser_data.dat   |       | G,BP-RP |  1393 |  1385 | true
          """)
  void readsAsItsOwnerSavedIt(
      String file, String asked, String diagram, long rows, int stars, boolean hasErrors) {
    Catalogue catalogue =
        inspect(file, asked == null ? new String[0] : asked.split(" ")).catalogue();

    assertThat(catalogue.diagram()).hasToString(diagram);
    assertThat(catalogue.rowsRead()).isEqualTo(rows);
    assertThat(catalogue.stars().size()).isEqualTo(stars);
    assertThat(catalogue.hasErrors()).isEqualTo(hasErrors);
  }

  @Test
  void aTableWithoutAHeaderIsReadByPosition() {
    Catalogue catalogue = inspect("ngc3201/NGC3201_DRCR.dat", "F606W=5", "F814W=6").catalogue();

    assertThat(catalogue.rowsRead()).isEqualTo(33_471);
    // Counted with awk: the rows where neither column 5 nor column 6 is 99.9999.
    assertThat(catalogue.stars().size()).isEqualTo(25_596);
  }

  @Test
  void theDiagramChoosesBetweenGroundAndSpaceMagnitudes() {
    assertThat(inspect("ngc6397/NGC6397.dat", "V,V-I").columns())
        .isEqualTo(
            Map.of("id", "id (column 1)", "V", "Vground (column 10)", "I", "Iground (column 11)"));
    assertThat(inspect("ngc6397/NGC6397.dat", "F606W,F606W-F814W").columns())
        .containsEntry("F606W", "Vvega (column 4)")
        .containsEntry("e_F606W", "err (column 5)")
        .containsEntry("F814W", "Ivega (column 8)")
        .containsEntry("e_F814W", "err (column 9)");
  }

  private static Inspection inspect(String file, String... options) {
    return CatalogueReader.inspect(
        ReferenceData.path("clusters/" + file + ".gz"), Catalogues.options(options));
  }
}
