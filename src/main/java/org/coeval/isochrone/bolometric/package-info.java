/** Gives isochrones new bands, through the bolometric corrections of Casagrande and VandenBerg. */
@NullMarked
package org.coeval.isochrone.bolometric;

import org.jspecify.annotations.NullMarked;
