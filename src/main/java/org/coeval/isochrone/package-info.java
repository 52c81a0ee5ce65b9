/** Grids of isochrones: alignment, interpolation and storage. */
@NullMarked
package org.coeval.isochrone;

import org.jspecify.annotations.NullMarked;
