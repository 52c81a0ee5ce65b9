/** A survey's intake, plan and journal. */
@NullMarked
package org.coeval.survey;

import org.jspecify.annotations.NullMarked;
