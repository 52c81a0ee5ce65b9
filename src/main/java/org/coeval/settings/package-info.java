/** Settings from the command line, a HOCON file and the defaults, checked and typed. */
@NullMarked
package org.coeval.settings;

import org.jspecify.annotations.NullMarked;
