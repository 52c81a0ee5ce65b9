/** Parameters, their values, priors and bounds, whatever they describe. */
@NullMarked
package org.coeval.parameter;

import org.jspecify.annotations.NullMarked;
