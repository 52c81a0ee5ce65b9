package org.coeval.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coeval.catalogue.Catalogue;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;

/** The first format is tested on the run folders of {@code StoredRunTest}. */
class StoredCatalogueTest {
  @Test
  void starsWithAndWithoutParallaxesComeBackExactly() throws IOException {
    Star plain = new Star("a", 15.1, 0.7, Covariance.independent(0.01, 0.02), 0.9);
    Star measured = plain.withParallax(Optional.of(new Parallax(-1.0 / 3, 0.07)));
    Catalogue catalogue = Catalogue.of(Diagram.parse("G,BP-RP"), List.of(plain, measured, plain));

    assertThat(StoredCatalogue.decode(StoredCatalogue.encode(catalogue))).isEqualTo(catalogue);
  }
}
