/** Changes to the disk, whole-file writes, temporary files, hashes and binary text. */
@NullMarked
package org.coeval.files;

import org.jspecify.annotations.NullMarked;
