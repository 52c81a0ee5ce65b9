package org.coeval.settings;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coeval.catalogue.CatalogueLimits;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;

/** Reads the settings that say how to read a catalogue. */
public final class CatalogueSettings {
  private CatalogueSettings() {}

  /** With the bands that the isochrones have, or none if that is not known. */
  public static CatalogueOptions read(Settings settings, List<Band> gridBands) {
    Map<String, String> columns = new TreeMap<>();
    settings.get("column").entries().forEach((key, given) -> columns.put(key, given.text()));
    return new CatalogueOptions(
        settings.find("diagram").map(given -> given.as(Diagram::parse)),
        columns,
        settings.get("where").items().stream().map(Setting::text).toList(),
        gridBands,
        new CatalogueLimits(
            settings.get("limits.rows").whole(1, Integer.MAX_VALUE),
            settings.get("limits.columns").count(1, Integer.MAX_VALUE),
            settings.get("limits.line-bytes").count(1, Integer.MAX_VALUE),
            settings.get("limits.unpacked-bytes").whole(1, Long.MAX_VALUE)));
  }
}
