/** Draws from any log-density, by importance sampling along a ladder in one parameter. */
@NullMarked
package org.coeval.inference.sample;

import org.jspecify.annotations.NullMarked;
