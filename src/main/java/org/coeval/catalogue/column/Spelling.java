package org.coeval.catalogue.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces column names to a form in which they can be compared, and knows the usual ones. */
public final class Spelling {
  /** In order of preference. */
  static final List<String> IDENTIFIERS =
      List.of(
          "sourceid",
          "gaiadr3",
          "gaiaedr3",
          "gaiadr2",
          "id",
          "starid",
          "objid",
          "objectid",
          "daophotid",
          "source",
          "star",
          "name",
          "designation",
          "seq",
          "no",
          "number");

  private static final Pattern MEMBERSHIP =
      Pattern.compile(
          "(?i).*mem(b|ber|bership)?prob(a|ability)?|p(rob)?(mem(b|ber)?|mb)|prob(a|s|ability)?(final|cl|cluster|upmask|hdbscan)?"
              + "|memb(er(ship)?)?|cmprior");
  private static final Pattern DECORATION =
      Pattern.compile(
          "(?i)\\s*[(\\[/]\\s*m?mag\\s*[)\\]]?$|[_ ]mmag$|^\\w+\\.(?=phot_|source_id|bp_rp)"
              // GaiaXPy calls Pan-STARRS's bands gp to yp, and rp would be Gaia's anywhere else.
              + "|(?<=panstarrs1(std)?_(mag|flux|flux_error)_[grizy])p$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern MAG = Pattern.compile("(?i)mag(nitude)?");
  private static final String ERROR = "(?:uncertainty|error|sigma|unc|err|sig|rms|\u03c3)";
  private static final Pattern BARE_ERROR =
      Pattern.compile("(?i)(mag|m)?" + ERROR + "(mag)?|[ed]mag");
  private static final Pattern COPY_NUMBER = Pattern.compile("[._]\\d+$");
  private static final List<Pattern> ERROR_FORMS =
      List.of(
          Pattern.compile("(?i)()" + ERROR + "(.+)"),
          Pattern.compile("(?i)(.+?)(?:" + ERROR + "|un|[_ ]e|_s[dt]d?)\\)?()"),
          Pattern.compile("(?i)(.*mag)_?err(?:or)?(.+)"),
          Pattern.compile("(?i)()[eds][_ ](.+)"),
          Pattern.compile("()[eds](\\(?[A-Z].*)"),
          Pattern.compile("(?i)()e([a-z](?:mag)?)"));
  private static final Pattern PHOTOMETRIC =
      Pattern.compile("(?i)[ubvrigz]{1,2}|.*mag.*|bp|rp|bprp|f\\d{3}[a-z]{1,2}");

  private Spelling() {}

  /** Whether a word looks like the name of a magnitude, colour, error or identifier. */
  public static boolean isKnown(String name) {
    return PHOTOMETRIC.matcher(letters(name)).matches()
        || IDENTIFIERS.contains(letters(name).toLowerCase(Locale.ROOT))
        || isBareError(name);
  }

  /** The letters and digits of a name, without a unit or the table's name; case is kept. */
  public static String letters(String name) {
    return PUNCTUATION.matcher(undecorated(name)).replaceAll("");
  }

  /** What the names of a value and of its error share: {@code V} for {@code Vmag}. */
  static String stem(String name) {
    return MAG.matcher(letters(name)).replaceAll("");
  }

  /** The unit that a name ends in, where that is not plain mag; otherwise empty. */
  static String unit(String name) {
    return name.matches("(?i).*[(\\[/_ ]\\s*mmag\\s*[)\\]]?") ? "mmag" : "";
  }

  static boolean isMembership(String name) {
    return MEMBERSHIP.matcher(letters(name)).matches();
  }

  /** A name such as {@code err}, or {@code err.1} where a program has numbered the repeats. */
  static boolean isBareError(String name) {
    return BARE_ERROR.matcher(letters(COPY_NUMBER.matcher(name).replaceFirst(""))).matches();
  }

  /** The names of the values whose error a column may hold: {@code V} for {@code unc_V}. */
  public static List<String> subjectsOfError(String name) {
    List<String> subjects = new ArrayList<>();
    for (Pattern form : ERROR_FORMS) {
      Matcher parts = form.matcher(undecorated(name));
      if (parts.matches()) {
        subjects.add(parts.group(1) + parts.group(2));
      }
    }
    return subjects;
  }

  private static String undecorated(String name) {
    return DECORATION.matcher(name).replaceAll("");
  }
}
