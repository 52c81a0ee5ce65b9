/** Bands, diagrams, extinction, stars and their errors. */
@NullMarked
package org.coeval.photometry;

import org.jspecify.annotations.NullMarked;
