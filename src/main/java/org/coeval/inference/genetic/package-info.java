/** The paper's genetic algorithm, over any log-density. */
@NullMarked
package org.coeval.inference.genetic;

import org.jspecify.annotations.NullMarked;
