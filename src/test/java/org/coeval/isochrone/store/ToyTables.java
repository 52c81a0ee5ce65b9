package org.coeval.isochrone.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** An invented isochrone with a closed form, written in each family's layout. */
public final class ToyTables {
  static final int ROWS = 150;

  private ToyTables() {}

  /** {@code u} runs from 0 on the lower main sequence to 1 at the tip. */
  static double logL(double u) {
    return -1.5 + 4.8 * u;
  }

  static double logTeff(double u, double age, double feh) {
    double turnOff = (u - 0.38) / (u < 0.38 ? 0.2 : 0.07);
    return 3.7 - 0.08 * u + 0.12 * StrictMath.exp(-turnOff * turnOff) - 0.002 * age - 0.02 * feh;
  }

  static double mass(double u) {
    return 0.9 - 0.6 * StrictMath.exp(-7 * u);
  }

  static double v(double u) {
    return 4.8 - 2.5 * logL(u);
  }

  static double colour(double u, double age, double feh) {
    return 16 - 4 * logTeff(u, age, feh);
  }

  /** The template's arguments are the row's number, mass, log L, log Teff, V, I and V−I. */
  public static String rows(String template, double age, double feh) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < ROWS; row++) {
      double u = row / (ROWS - 1.0);
      double colour = colour(u, age, feh);
      text.append(
          format(
              template + "%n",
              row + 1,
              mass(u),
              logL(u),
              logTeff(u, age, feh),
              v(u),
              v(u) - colour,
              colour));
    }
    return text.toString();
  }

  public static String dartmouth(double feh, double alpha, double... ages) {
    double z = 0.018 * StrictMath.pow(10, feh + 0.7 * alpha);
    StringBuilder text =
        new StringBuilder(
            format(
                "#NUMBER OF AGES=%2d MAGS= 2%n#MIX-LEN Y Z Zeff [Fe/H] [a/Fe]%n# 1.9 %.4f %.6E"
                    + " 0.001 %.2f %.2f%n#**PHOTOMETRIC SYSTEM**: Toy%n",
                ages.length, 0.245 + 1.54 * z, z, feh, alpha));
    for (double age : ages) {
      text.append(format("#AGE=%6.3f EEPS=%d%n#EEP M/Mo LogTeff LogG LogL/Lo V I%n", age, ROWS))
          .append(rows("%1$d %2$.6f %4$.5f 4.0 %3$.5f %5$.5f %6$.5f", age, feh + alpha))
          .append("\n\n");
    }
    return text.toString();
  }

  /** One isochrone of 10 Gyr and Z = 0.002, whose shape is that of [Fe/H] = −1. */
  public static String of(String layout) {
    return switch (layout) {
      case "dartmouth" -> dartmouth(-1, 0, 10);
      case "yale-yonsei" ->
          table(
              "Z=0.002 Y=0.234 OS=0.20 l/Hp=1.7 [Fe/H]=-1.000 [Alpha/Fe]= 0.00\n"
                  + "M/Msun logT logL/Ls logg Mv U-B B-V V-R V-I #(x=-1)\n"
                  + "age(Gyr)=10.000 150 points",
              "%2$.7f %4$.5f %3$.5f 4.0 %5$.5f 0.1 0.6 0.4 %7$.5f 1.0E+02");
      case "padova" ->
          table(
              "#\tIsochrone\tZ = 0.00200\tAge = 1.0e+10 yr\n"
                  + "# log(age/yr) M_ini M_act logL/Lo logTe logG Mbol Mv Mi Flum",
              "\t10.00 %2$.8f 0.5 %3$.5f %4$.5f 4.0 1.0 %5$.5f %6$.5f -1.0");
      case "parsec" ->
          table(
                  "# PARSEC toy\n# Zini MH logAge Mini logL logTe label mbolmag Vmag Imag",
                  "0.002 -0.9 10.00001 %2$.8f %3$.5f %4$.5f 1 1.0 %5$.5f %6$.5f")
              + "0.002 -0.9 10.00001 0.91 -9.999 4.4 9 30 30 30\n#isochrone terminated\n";
      case "mist" ->
          table(
              "# MIST version number = 1.2\n"
                  + "# Yinit Zinit [Fe/H] [a/Fe] v/vcrit\n"
                  + "# 0.25 2.0E-03 -1.00 0.00 0.40\n"
                  + "# number of isochrones = 1\n"
                  + "# CCM89 extinction: Av = 0.000\n"
                  + "# EEP isochrone_age_yr initial_mass log_Teff log_L [Fe/H]_init [Fe/H]"
                  + " Bessell_V Bessell_I phase",
              "%1$d 1.0E+010 %2$.8f %4$.5f %3$.5f -1.0 -1.1 %5$.5f %6$.5f 0");
      case "basti" ->
          table(
              "# Isochrone from BaSTI-IAC database\n"
                  + "# Alpha-enhanced models\n"
                  + "# Np = 150 [M/H] = -0.700 Z = 0.002 Y = 0.25 Age (Myr) = 10000.0\n"
                  + "# M/Mo(ini) M/Mo(fin) log(L/Lo) logTe V I",
              "%2$.8f 0.5 %3$.5f %4$.5f %5$.5f %6$.5f");
      case "victoria-regina" ->
          victoriaRegina(
              "",
              "",
              "%1$4d%3$10.6f%4$9.6f%2$13.10f 0.00000  0.000  0.0703134"
                  + " 7.2630689D-02-2.3219800D-04");
      case "victoria-regina-cmd" ->
          victoriaRegina(
              "  E(B-V) = 0.000 is assumed",
              "  Johnson-Cousins\n      Mass     log Te  log g  M_bol   V        I",
              "%1$4d%2$13.10f%4$9.6f  4.0000%5$9.4f  0.0000%7$9.4f");
      default -> table("age,feh,mass,logl,logteff,V,I", "10,-1,%2$.8f,%3$.5f,%4$.5f,%5$.5f,%6$.5f");
    };
  }

  private static String victoriaRegina(String afterNames, String afterNumbers, String row) {
    return table(
        " ISOCHRONES         1\n"
            + " [Fe/H]            -1.000\n"
            + " [Si,S,Ca,Ti/Fe]    0.00  0.00  0.00  0.00\n"
            + " Z                 2.000D-03\n"
            + " Y                 2.500000D-01\n"
            + " ALPHA(mlt)        2.007\n\n"
            + "  Age   Npts"
            + afterNames
            + "\n 10.00   150"
            + afterNumbers,
        row);
  }

  /** {@code w} runs from 0 at the start of helium burning to 1 on the asymptotic branch. */
  static double heliumLogL(double w) {
    return 1.7 + 1.2 * w * w;
  }

  static double heliumLogTeff(double w) {
    return 3.74 - 0.1 * w;
  }

  /**
   * The isochrone of {@link #of} in PARSEC's layout, run on through helium burning over 0.004 solar
   * masses and into thermal pulses. Without {@code labels} only its shape tells the stages.
   */
  public static String withHeliumBurning(boolean labels) {
    String row = "0.002 10.0 %2$.8f %3$.5f %4$.5f LABEL 1.0 %5$.5f %6$.5f";
    StringBuilder text =
        new StringBuilder(
            table(
                "# PARSEC toy\n# Photometric system: Toy VI\n"
                    + "# Zini logAge Mini logL logTe label mbolmag Vmag Imag",
                row.replace("LABEL", "0")));
    for (int step = 0; step <= 40; step++) {
      double w = step / 40.0;
      double v = 4.8 - 2.5 * heliumLogL(w);
      text.append(
          format(
              row.replace("LABEL", labels ? "4" : "0") + "%n",
              step,
              mass(1) + 0.004 * w,
              heliumLogL(w),
              heliumLogTeff(w),
              v,
              v - (16 - 4 * heliumLogTeff(w))));
    }
    return text + "0.002 10.0 0.91 3.6 3.5 8 1.0 -4 -6\n";
  }

  /** The files in a zip, tar, tgz or txz archive. */
  public static byte[] archive(String kind, Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packed =
            kind.equals("tgz")
                ? new GZIPOutputStream(bytes)
                : kind.equals("txz") ? new XZCompressorOutputStream(bytes) : bytes;
        ZipOutputStream zip = kind.equals("zip") ? new ZipOutputStream(packed) : null;
        TarArchiveOutputStream tar = zip == null ? new TarArchiveOutputStream(packed) : null) {
      for (var file : files.entrySet()) {
        byte[] content = file.getValue().getBytes(StandardCharsets.UTF_8);
        if (zip != null) {
          zip.putNextEntry(new ZipEntry(file.getKey()));
          zip.write(content);
        } else {
          TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
          entry.setSize(content.length);
          tar.putArchiveEntry(entry);
          tar.write(content);
          tar.closeArchiveEntry();
        }
      }
    }
    return bytes.toByteArray();
  }

  private static String table(String header, String template) {
    return header + "\n" + rows(template, 10, -1);
  }

  private static String format(String template, Object... arguments) {
    return String.format(Locale.ROOT, template, arguments);
  }
}
