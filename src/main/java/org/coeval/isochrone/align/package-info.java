/** Resamples published isochrones to equivalent evolutionary points. */
@NullMarked
package org.coeval.isochrone.align;

import org.jspecify.annotations.NullMarked;
