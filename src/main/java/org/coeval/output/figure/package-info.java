/** One class for each figure: what it shows, and its caption. */
@NullMarked
package org.coeval.output.figure;

import org.jspecify.annotations.NullMarked;
