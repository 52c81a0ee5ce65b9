/**
 * Finding the peak of the posterior: a genetic search, then refinement. Pure functions of a seed.
 */
@NullMarked
package org.coeval.inference;

import org.jspecify.annotations.NullMarked;
