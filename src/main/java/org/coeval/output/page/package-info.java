/** The report of a run: one page that works offline, and its figures as files. */
@NullMarked
package org.coeval.output.page;

import org.jspecify.annotations.NullMarked;
