package org.coeval.isochrone.format;

import java.util.List;
import java.util.Optional;

/** Reads the files of one family. */
interface FamilyReader {
  /** Whether a file that opens with this text is of the family, sound or not. */
  boolean recognises(String opening);

  /** The isochrones in {@code block}; {@code first} is the file's first block, with its header. */
  List<PublishedIsochrone> read(Block first, Block block);

  /** How many blocks the file says it has, if it does. */
  default Optional<String> announcedBlocks(Block first) {
    return Optional.empty();
  }
}
