package org.coeval.output.page;

import java.util.List;
import org.coeval.output.CaseResult;
import org.coeval.parameter.Literature;

/**
 * One case as a report shows it.
 *
 * @param title for people: the catalogue's or the case's name
 * @param isochrones the family that it was fitted with
 */
public record Subject(
    String title, CaseResult result, String isochrones, List<Literature> literature) {}
