package org.coeval.likelihood.kernel;

/**
 * Steps through the blocks of stars, and through the segments within reach of each, in their order
 * and a batch at a time. A caller's loop over these compiles to faster code than a callback does.
 */
final class Batches {
  /** The most segments in a batch: few enough to work in the first-level cache. */
  static final int SIZE = 48;

  /** The first {@link #count} of these are the batch's segments, by their index. */
  final int[] chosen;

  int count;

  private final Kernel kernel;
  private final Segments segments;
  private final Box[] blocks;
  private int block = -1;

  /** Of {@link Boxes#ROW} rows of segments from this one on, the bits are those still to take. */
  private int firstRow;

  private int rowsInReach;

  Batches(Kernel kernel, Segments segments, StarBlocks stars) {
    this.kernel = kernel;
    this.segments = segments;
    blocks = stars.boxes;
    chosen = segments.chosen;
    segments.rows.enclose(segments.boxes);
    firstRow = segments.rows.count;
  }

  /** Moves to the next batch, if there is one. */
  boolean next() {
    fill();
    while (count == 0 && block + 1 < blocks.length) {
      block++;
      firstRow = -Boxes.ROW;
      fill();
    }
    return count > 0;
  }

  /** Where the batch's block of stars begins. */
  int slot() {
    return block * StarBlocks.SIZE;
  }

  private void fill() {
    int taken = 0;
    while (taken <= SIZE - Boxes.ROW && hasRowInReach()) {
      int first = (firstRow + Integer.numberOfTrailingZeros(rowsInReach)) * Boxes.ROW;
      rowsInReach &= rowsInReach - 1;
      for (int bits = near(segments.boxes, first); bits != 0; bits &= bits - 1) {
        chosen[taken++] = first + Integer.numberOfTrailingZeros(bits);
      }
    }
    count = taken;
  }

  private boolean hasRowInReach() {
    while (rowsInReach == 0 && firstRow + Boxes.ROW < segments.rows.count) {
      firstRow += Boxes.ROW;
      rowsInReach = near(segments.rows, firstRow);
    }
    return rowsInReach != 0;
  }

  private int near(Boxes boxes, int first) {
    return kernel.near(blocks[block], segments.blockScale, boxes, first);
  }
}
