/** The actors. They only move work and handle failure; the science is elsewhere. */
@NullMarked
package org.coeval.engine;

import org.jspecify.annotations.NullMarked;
