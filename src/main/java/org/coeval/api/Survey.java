package org.coeval.api;

import java.nio.file.Path;

/**
 * A finished survey.
 *
 * @param folder its run folder
 * @param clusters the path of {@code clusters.csv}, which has a row for each cluster
 * @param fitted how many clusters have a result
 * @param failed how many have only a reason
 */
public record Survey(Path folder, Path clusters, int fitted, int failed) {}
