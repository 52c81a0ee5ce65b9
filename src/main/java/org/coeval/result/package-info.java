/** Estimates, their covariance and diagnostics; the run folder and its journal. */
@NullMarked
package org.coeval.result;

import org.jspecify.annotations.NullMarked;
