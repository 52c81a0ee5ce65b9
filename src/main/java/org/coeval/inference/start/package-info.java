/** An astronomer's guesses: what to search over, and where to climb from. */
@NullMarked
package org.coeval.inference.start;

import org.jspecify.annotations.NullMarked;
