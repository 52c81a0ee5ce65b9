/** What every reader of users' files and options shares: errors, warnings and decoding. */
@NullMarked
package org.coeval.input;

import org.jspecify.annotations.NullMarked;
