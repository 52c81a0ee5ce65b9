/** How probable the stars are under given parameters: the kernels, the mixture and the priors. */
@NullMarked
package org.coeval.likelihood;

import org.jspecify.annotations.NullMarked;
