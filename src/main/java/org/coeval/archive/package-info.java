/** Fetches stars and isochrones, by the protocols of Sesame, the Gaia archive and PARSEC's form. */
@NullMarked
package org.coeval.archive;

import org.jspecify.annotations.NullMarked;
