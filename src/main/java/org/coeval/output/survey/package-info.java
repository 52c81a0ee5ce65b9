/** What a survey of many clusters writes, a cluster at a time. */
@NullMarked
package org.coeval.output.survey;

import org.jspecify.annotations.NullMarked;
