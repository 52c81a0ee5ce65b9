/** Recipes for synthetic catalogues, the simulator, and the realisations of a fit. */
@NullMarked
package org.coeval.simulate;

import org.jspecify.annotations.NullMarked;
