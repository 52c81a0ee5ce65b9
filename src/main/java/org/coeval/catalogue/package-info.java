/** Reading and writing star tables. */
@NullMarked
package org.coeval.catalogue;

import org.jspecify.annotations.NullMarked;
