package org.coeval.isochrone.format;

import java.util.List;
import java.util.Optional;

/** Reads the files of one family. */
interface FamilyReader {
  /** Whether a file that opens with this text is of the family, sound or not. */
  boolean recognises(String opening);

  /** The isochrones in {@code block}; {@code first} is the file's first block, with its header. */
  List<PublishedIsochrone> read(Block first, Block block);

  /** Whether a line that is not blank is a row of numbers. */
  default boolean isRow(String line) {
    String text = line.strip();
    return "0123456789+-.".indexOf(text.charAt(0)) >= 0 && !text.startsWith("--");
  }

  /** The fields of a row. */
  default List<String> fields(String row) {
    return Block.fields(row.strip());
  }

  /** Checks the text after the last row. */
  default void checkEnding(Block first, List<String> ending) {}

  /** How many blocks the file says it has, if it does. */
  default Optional<String> announcedBlocks(Block first) {
    return Optional.empty();
  }
}
