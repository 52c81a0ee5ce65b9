/** Marks on a page, axes, and the three file formats. It knows nothing of stars. */
@NullMarked
package org.coeval.output.draw;

import org.jspecify.annotations.NullMarked;
