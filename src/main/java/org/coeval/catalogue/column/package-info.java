/** Works out from their names which columns hold a diagram's magnitudes and errors. */
@NullMarked
package org.coeval.catalogue.column;

import org.jspecify.annotations.NullMarked;
