/**
 * What the commands do, free of the command line: open the inputs, run the engine and keep the
 * results.
 */
@NullMarked
package org.coeval.api;

import org.jspecify.annotations.NullMarked;
