/** Asking web servers, with retries, time-outs, proxies and the check of certificates. */
@NullMarked
package org.coeval.network;

import org.jspecify.annotations.NullMarked;
