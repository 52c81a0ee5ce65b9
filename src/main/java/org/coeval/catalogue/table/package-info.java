/** File formats: turns bytes into column names and rows, knowing nothing of photometry. */
@NullMarked
package org.coeval.catalogue.table;

import org.jspecify.annotations.NullMarked;
