/** Asking web servers, with retries, time-outs and proxies. */
@NullMarked
package org.coeval.network;

import org.jspecify.annotations.NullMarked;
