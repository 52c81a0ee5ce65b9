/** Importing, keeping and downloading grids. */
@NullMarked
package org.coeval.isochrone.store;

import org.jspecify.annotations.NullMarked;
