/** The built-in model: fitting formulae for stellar evolution and for colours. */
@NullMarked
package org.coeval.isochrone.analytic;

import org.jspecify.annotations.NullMarked;
