package org.coeval.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coeval.catalogue.Catalogue;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;

/**
 * Released formats are tested on the run folders of {@code StoredRunTest} and {@code
 * SecondFormatTest}.
 */
class StoredCatalogueTest {
  @Test
  void starsWithAndWithoutParallaxesMotionsAndPositionsComeBackExactly() throws IOException {
    Star plain = new Star("a", 15.1, 0.7, Covariance.independent(0.01, 0.02), 0.9);
    Star measured = plain.withParallax(Optional.of(new Parallax(-1.0 / 3, 0.07)));
    Star moving =
        new Star(
            "b",
            12,
            1,
            plain.errors(),
            1,
            Optional.empty(),
            Optional.of(new Astrometry(1, -2, 0.1, Double.NaN, 0.5)),
            Position.of(Position.Frame.SKY, 359.5, -20));
    Star onChip =
        new Star(
            "c",
            13,
            1,
            plain.errors(),
            1,
            Optional.empty(),
            Optional.empty(),
            Position.of(Position.Frame.PIXELS, 1024.5, 7));
    Catalogue catalogue =
        Catalogue.of(Diagram.parse("G,BP-RP"), List.of(plain, measured, moving, onChip, plain));

    assertThat(StoredCatalogue.decode(StoredCatalogue.encode(catalogue))).isEqualTo(catalogue);
  }
}
