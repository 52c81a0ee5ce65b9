/**
 * What a cluster is made of: parameters, mass functions, binaries, field and completeness; and
 * simulating one.
 */
@NullMarked
package org.coeval.population;

import org.jspecify.annotations.NullMarked;
