/** Climbing to the nearest peak of any log-density, and its curvature there. */
@NullMarked
package org.coeval.inference.optimise;

import org.jspecify.annotations.NullMarked;
