/** The run folder: its journal, lock, stored inputs and provenance. */
@NullMarked
package org.coeval.store;

import org.jspecify.annotations.NullMarked;
