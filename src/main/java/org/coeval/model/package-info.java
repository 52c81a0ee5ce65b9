/** A cluster as a list of terms, which the likelihood scores and the simulator draws from. */
@NullMarked
package org.coeval.model;

import org.jspecify.annotations.NullMarked;
