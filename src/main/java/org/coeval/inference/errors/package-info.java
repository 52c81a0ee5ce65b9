/** Error bars, goodness of fit, and reasons not to trust a result. */
@NullMarked
package org.coeval.inference.errors;

import org.jspecify.annotations.NullMarked;
