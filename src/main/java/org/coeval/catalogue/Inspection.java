package org.coeval.catalogue;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Supplier;

/**
 * A catalogue, and how it was read.
 *
 * @param names of all the table's columns; empty where one has none
 * @param columns those that are used, by their {@code --column} key
 * @param passedOver works out why each column that looks useful is not, by its label
 * @param firstDropped where the first row dropped for each reason is, such as {@code line 12}
 */
public record Inspection(
    String format,
    List<String> names,
    Map<String, String> columns,
    Supplier<Map<String, String>> passedOver,
    SortedMap<String, String> firstDropped,
    Catalogue catalogue) {}
