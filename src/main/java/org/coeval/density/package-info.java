/** A log-density over parameters: its value, its term for each datum, and its gradient. */
@NullMarked
package org.coeval.density;

import org.jspecify.annotations.NullMarked;
