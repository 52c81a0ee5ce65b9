package org.coeval.isochrone.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.coeval.input.InputException;
import org.coeval.isochrone.Composition;

/** Reads a file of published isochrones, telling its family from its content. */
public final class IsochroneTables {
  private static final Pattern WEB_PAGE = Pattern.compile("(?i)<(!doctype|html|head|body)");

  private final List<FamilyReader> readers;
  private final FamilyReader plain;
  private final boolean needsBands;
  private final Set<ReadingRule> rules;

  /**
   * With a column mapping every file is read as a plain table; see {@link PlainTableReader}. A
   * table that is to get bolometric corrections needs no bands of its own.
   */
  public IsochroneTables(Map<String, String> columns, boolean needsBands, Set<ReadingRule> rules) {
    this.rules = rules;
    this.needsBands = needsBands;
    plain = new PlainTableReader(columns);
    readers =
        columns.isEmpty()
            ? List.of(
                new YaleYonseiReader(),
                new DartmouthReader(),
                new VictoriaReginaReader(),
                new MistReader(),
                new BastiReader(),
                new ParsecReader(),
                new PadovaReader(),
                plain)
            : List.of(plain);
  }

  /** Hands over each isochrone of the file, or throws an input error that names file and cause. */
  public void read(String file, InputStream bytes, Consumer<PublishedIsochrone> consumer)
      throws IOException {
    BlockScanner scanner = new BlockScanner(file, bytes, rules);
    List<String> header = scanner.header(plain);
    FamilyReader reader = readerOf(file, String.join("\n", header));
    header.addAll(scanner.header(reader));
    Block first =
        scanner
            .rowsUnder(header, reader)
            .orElseThrow(() -> new InputException("%s has a header but no rows.", file));
    int blocks = 0;
    for (Optional<Block> block = Optional.of(first);
        block.isPresent();
        block = scanner.rowsUnder(header, reader)) {
      for (PublishedIsochrone isochrone : reader.read(first, block.get())) {
        check(block.get(), isochrone);
        consumer.accept(isochrone);
      }
      blocks++;
      header = scanner.header(reader);
    }
    reader.checkEnding(first, header);
    Optional<String> announced = reader.announcedBlocks(first);
    if (announced.isPresent() && Double.parseDouble(announced.get()) != blocks) {
      throw new InputException(
          "%s announces %s ages but has %d, so it is cut short or damaged.",
          file, announced.get(), blocks);
    }
  }

  private FamilyReader readerOf(String file, String opening) {
    if (WEB_PAGE.matcher(opening).find()) {
      throw new InputException(
          "%s is an HTML page, probably a server's error message. Download it again.", file);
    }
    return readers.stream()
        .filter(reader -> reader.recognises(opening))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s is not a Yale-Yonsei, Dartmouth, Padova, PARSEC, MIST, BaSTI or"
                        + " Victoria-Regina table. Import any other table with --column.",
                    file));
  }

  private void check(Block block, PublishedIsochrone isochrone) {
    Composition composition = isochrone.composition();
    if (composition.logZ() == Double.NEGATIVE_INFINITY) {
      throw block.error("Z = 0 has no finite [Fe/H]");
    }
    if (!(composition.logZ() < 0
        && Math.abs(composition.feh()) < 10
        && Math.abs(composition.alpha()) < 2)) {
      throw block.error(
          "[Fe/H] = %s, [alpha/Fe] = %s and log Z = %s is not a star's composition",
          composition.feh(), composition.alpha(), composition.logZ());
    }
    if (!(isochrone.age() > 0 && isochrone.age() < 100)) {
      throw block.error("%s Gyr is not a cluster's age", isochrone.age());
    }
    if (needsBands && isochrone.bands().isEmpty()) {
      throw block.error("no column holds a band. Give --corrections and --system to compute some");
    }
  }
}
