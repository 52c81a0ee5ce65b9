package org.coeval.archive;

/** An archive gave less than was asked for, and may give the whole of a smaller query. */
final class CutShort extends RuntimeException {
  private final long rows;

  /**
   * @param cause in words, with no full stop
   * @param rows how many came in a sound table
   */
  CutShort(String cause, long rows) {
    super(cause);
    this.rows = rows;
  }

  long rows() {
    return rows;
  }
}
