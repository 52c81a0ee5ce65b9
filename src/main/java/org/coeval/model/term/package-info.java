/** The parts of the model. Each owns its parameters. */
@NullMarked
package org.coeval.model.term;

import org.jspecify.annotations.NullMarked;
