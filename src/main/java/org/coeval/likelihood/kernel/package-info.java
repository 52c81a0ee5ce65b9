/** The sum of segments' densities at each star, in plain Java and on vectors. */
@NullMarked
package org.coeval.likelihood.kernel;

import org.jspecify.annotations.NullMarked;
