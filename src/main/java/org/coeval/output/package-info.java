/** Results as they are written: {@code result.json} and the tables. */
@NullMarked
package org.coeval.output;

import org.jspecify.annotations.NullMarked;
