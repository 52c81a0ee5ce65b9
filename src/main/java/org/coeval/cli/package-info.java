/** The command line: one class for each command. */
@NullMarked
package org.coeval.cli;

import org.jspecify.annotations.NullMarked;
