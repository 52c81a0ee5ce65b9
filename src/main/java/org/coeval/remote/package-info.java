/** Spreading a run over machines with Akka Cluster: joining, work, data transfer and security. */
@NullMarked
package org.coeval.remote;

import org.jspecify.annotations.NullMarked;
