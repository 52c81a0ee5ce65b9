package org.coeval.output.figure;

import org.coeval.output.draw.Drawing;

/**
 * A finished figure.
 *
 * @param name of its files, without their endings
 */
public record Figure(String name, String title, String caption, Drawing drawing) {
  /** The same, as one of several on a page. */
  public Figure of(String namePrefix, String subject) {
    return new Figure(namePrefix + name, subject + ": " + title, caption, drawing);
  }

  public String svg() {
    return drawing.svg(name, title);
  }
}
