/** The editions: what each release fits, and how. */
@NullMarked
package org.coeval.edition;

import org.jspecify.annotations.NullMarked;
