/** What only edition 1 uses. A newcomer can pass it by. */
@NullMarked
package org.coeval.edition.first;

import org.jspecify.annotations.NullMarked;
