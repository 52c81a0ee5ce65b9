/** All that a run will do, made from its settings with every input checked. */
@NullMarked
package org.coeval.plan;

import org.jspecify.annotations.NullMarked;
