package org.coeval.isochrone.store;

import java.net.URI;
import java.util.List;
import java.util.Optional;

/**
 * Where a family's archive is published.
 *
 * @param addresses copies of one archive, tried in turn; none where there is only a web form
 * @param sha256 the archive's hash in hexadecimal, where it is known
 * @param page where a person can get the files
 */
public record Download(List<URI> addresses, Optional<String> sha256, String page) {}
