/** Where the log goes. */
@NullMarked
package org.coeval.logging;

import org.jspecify.annotations.NullMarked;
