package org.coeval.settings;

import java.io.File;

/** Reads the settings that say which isochrones to open, and how. */
public final class GridSettings {
  private GridSettings() {}

  /** A path in a settings file is relative to that file; anything else is a name. */
  public static String name(Setting given) {
    boolean isPath = given.text().contains("/") || given.text().contains(File.separator);
    return isPath ? given.path().toString() : given.text();
  }

  /** The most bytes that a download or an import may hold, once unpacked. */
  public static long largestUnpacked(Settings settings) {
    return settings.get("limits.unpacked-bytes").whole(1, Long.MAX_VALUE);
  }
}
