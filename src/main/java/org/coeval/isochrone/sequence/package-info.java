/** The main sequence that real stars follow, and the moving of any grid onto it. */
@NullMarked
package org.coeval.isochrone.sequence;

import org.jspecify.annotations.NullMarked;
