/** What the commands and the library do: starts, resumes and reports on runs. */
@NullMarked
package org.coeval.run;

import org.jspecify.annotations.NullMarked;
