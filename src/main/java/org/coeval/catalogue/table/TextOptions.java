package org.coeval.catalogue.table;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How to read the formats that are text.
 *
 * @param encoding guessed where empty
 * @param isKnownName whether a word is a likely column name, which helps to find a header
 */
public record TextOptions(
    int lineBytes, Optional<Charset> encoding, Predicate<String> isKnownName) {}
