/** The stars' density under a model. */
@NullMarked
package org.coeval.likelihood;

import org.jspecify.annotations.NullMarked;
