/**
 * Coeval as a library; begin at {@link org.coeval.api.Coeval}. This is the public Java interface.
 * Every other package is internal, and may change.
 */
@NullMarked
package org.coeval.api;

import org.jspecify.annotations.NullMarked;
