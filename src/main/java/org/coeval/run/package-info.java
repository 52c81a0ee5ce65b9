/** What the commands do: plans a run from its settings, keeps its folder, and reports on it. */
@NullMarked
package org.coeval.run;

import org.jspecify.annotations.NullMarked;
