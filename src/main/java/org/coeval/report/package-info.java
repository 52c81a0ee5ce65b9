/** The report of a run: one page that works offline, and its figures as files. */
@NullMarked
package org.coeval.report;

import org.jspecify.annotations.NullMarked;
