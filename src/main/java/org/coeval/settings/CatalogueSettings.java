package org.coeval.settings;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coeval.catalogue.CatalogueLimits;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Passbands;
import org.coeval.photometry.PhotometricSystem.ZeroPoints;
import org.coeval.photometry.PhotometricSystems;
import org.coeval.problem.MemberOptions;

/** Reads the settings that say how to read a catalogue. */
public final class CatalogueSettings {
  private CatalogueSettings() {}

  /** With the bands that the isochrones have, or none if that is not known. */
  public static CatalogueOptions read(Settings settings, List<Band> gridBands) {
    Map<String, String> columns = new TreeMap<>();
    settings.get("column").entries().forEach((key, given) -> columns.put(key, given.text()));
    MemberOptions.Mode members = MemberSettings.read(settings).mode();
    if (members == MemberOptions.Mode.NONE) {
      columns.put("pmra", "none");
    } else if (members == MemberOptions.Mode.ASTROMETRY
        && !columns.computeIfAbsent("membership", absent -> "none").equalsIgnoreCase("none")) {
      throw new InputException(
          "membership cannot come both from astrometry and from --column membership. Keep one.");
    }
    return new CatalogueOptions(
        settings.find("diagram").map(given -> given.as(Diagram::parse)),
        columns,
        settings.get("where").items().stream().map(Setting::text).toList(),
        gridBands,
        new CatalogueLimits(
            settings.get("limits.rows").whole(1, Integer.MAX_VALUE),
            settings.get("limits.columns").count(1, Integer.MAX_VALUE),
            settings.get("limits.line-bytes").count(1, Integer.MAX_VALUE),
            settings.get("limits.unpacked-bytes").whole(1, Long.MAX_VALUE)),
        settings.find("encoding").map(given -> given.as(CatalogueSettings::encoding)),
        settings.find("system").map(given -> given.as(CatalogueSettings::system)));
  }

  private static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
              "Java knows no encoding '%s'. Usual ones are UTF-8, windows-1251, ISO-8859-2, GBK and"
                  + " Shift_JIS.",
              name)
          .causedBy(e);
    }
  }

  /** Such as {@code ps1}, or {@code acs:ab} with its zero points. */
  private static Passbands system(String text) {
    String[] parts = text.split(":", 2);
    return new Passbands(
        List.of(PhotometricSystems.named(parts[0])),
        parts.length == 1
            ? ZeroPoints.EITHER
            : Choices.named(
                "kind of zero points", parts[1], List.of(ZeroPoints.VEGA, ZeroPoints.AB)));
  }
}
