package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.coeval.input.InputException;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;

/** Any exception but an input error fails these properties. */
class GarbledFilesTest {
  private static final List<String> TABLES =
      Stream.of(
              "yale-yonsei",
              "dartmouth",
              "padova",
              "parsec",
              "mist",
              "basti",
              "plain",
              "victoria-regina",
              "victoria-regina-cmd")
          .map(ToyTables::of)
          .toList();
  private static final byte[] LIKELY = "0123456789.-+E #=\n".getBytes(StandardCharsets.US_ASCII);

  @Property(tries = 1500, seed = "4")
  void aGarbledTableGivesASoundGridOrAnInputError(@ForAll("seeds") long seed) throws IOException {
    Random random = new Random(seed);
    openGarbled(TABLES.get(random.nextInt(TABLES.size())).getBytes(StandardCharsets.UTF_8), random);
  }

  @Property(tries = 400, seed = "5")
  void aGarbledArchiveGivesASoundGridOrAnInputError(@ForAll("seeds") long seed) throws IOException {
    Random random = new Random(seed);
    openGarbled(
        ToyTables.archive(
            List.of("tar", "tgz", "txz", "zip").get(random.nextInt(4)),
            Map.of("table", TABLES.get(0))),
        random);
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static void openGarbled(byte[] sound, Random random) throws IOException {
    byte[] bytes =
        Arrays.copyOf(
            sound, random.nextInt(3) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      int reach = random.nextBoolean() ? bytes.length : Math.min(300, bytes.length);
      bytes[random.nextInt(reach)] =
          random.nextInt(4) > 0 ? LIKELY[random.nextInt(LIKELY.length)] : (byte) random.nextInt();
    }
    Path file = Files.write(Files.createTempFile("garbled", ""), bytes);
    try {
      IsochroneGrid grid = new GridLibrary(file).open(file.toString());
      IsochroneSet set = grid.select(OptionalDouble.of(grid.alphas().low()), grid.bands());
      Isochrone isochrone = set.at(set.ages().low(), set.metallicities().low());
      assertThat(isochrone.masses()).isSorted();
      assertThat(
              Arrays.stream(isochrone.masses()).sum()
                  + Arrays.stream(isochrone.magnitudes(0)).sum())
          .isFinite();
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("garbled");
    } finally {
      Files.delete(file);
    }
  }
}
