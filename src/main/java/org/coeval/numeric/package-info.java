/** Ranges, random streams, running sums and small matrices, with no astronomy in them. */
@NullMarked
package org.coeval.numeric;

import org.jspecify.annotations.NullMarked;
