package org.coeval.report;

import java.util.List;
import org.coeval.report.figure.Literature;
import org.coeval.result.CaseResult;

/**
 * One case as a report shows it.
 *
 * @param title for people: the catalogue's or the case's name
 * @param isochrones the family that it was fitted with
 */
public record Subject(
    String title, CaseResult result, String isochrones, List<Literature> literature) {}
