/** Spreading a run over machines with Akka Cluster: joining, work, data transfer and security. */
@NullMarked
package org.coeval.cluster;

import org.jspecify.annotations.NullMarked;
