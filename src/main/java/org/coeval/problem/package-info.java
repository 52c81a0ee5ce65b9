/** What turns a table into a thing to fit: the window, members, parallaxes, bounds and priors. */
@NullMarked
package org.coeval.problem;

import org.jspecify.annotations.NullMarked;
