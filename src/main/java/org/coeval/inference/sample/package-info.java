/** Draws from any log-density, by importance sampling along its ridge in one parameter. */
@NullMarked
package org.coeval.inference.sample;

import org.jspecify.annotations.NullMarked;
