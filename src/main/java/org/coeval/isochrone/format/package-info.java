/** One reader for each family of published isochrones. */
@NullMarked
package org.coeval.isochrone.format;

import org.jspecify.annotations.NullMarked;
