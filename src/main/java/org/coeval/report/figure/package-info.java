/** One class for each figure: what it shows, and its caption. */
@NullMarked
package org.coeval.report.figure;

import org.jspecify.annotations.NullMarked;
