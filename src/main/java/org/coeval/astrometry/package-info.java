/** Tells a cluster's members from the field, by proper motion, parallax and position. */
@NullMarked
package org.coeval.astrometry;

import org.jspecify.annotations.NullMarked;
