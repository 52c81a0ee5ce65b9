package org.coeval.isochrone.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.input.InputException;
import org.coeval.isochrone.bolometric.BolometricCorrections;
import org.coeval.isochrone.bolometric.MarcsCorrections;
import org.coeval.isochrone.bolometric.TableText;
import org.coeval.isochrone.bolometric.TabulatedSystem;

/** Finds a system of Casagrande and VandenBerg's in a folder or archive laid out as theirs is. */
final class MarcsFiles implements MarcsCorrections.Source {
  /** The folder for E(B−V) = 0, under that of a mixture. */
  private static final String UNREDDENED = "/r00/";

  private static final String HEADER = "header.data";

  /** Over a hundred times a published table. */
  private static final int MOST_BYTES = 1 << 22;

  private final Path source;
  private final TabulatedSystem system;
  private final Map<String, TableText> files = new TreeMap<>();

  private MarcsFiles(Path source, TabulatedSystem system) {
    this.source = source;
    this.system = system;
  }

  /** An input error if a table is missing. */
  static BolometricCorrections read(Path source, TabulatedSystem system, long maxUnpackedBytes) {
    return new MarcsCorrections(system, gathered(source, system, maxUnpackedBytes));
  }

  /** The same, but empty where there is no table of the system at all. */
  static Optional<BolometricCorrections> find(
      Path source, TabulatedSystem system, long maxUnpackedBytes) {
    MarcsFiles found = gathered(source, system, maxUnpackedBytes);
    return found.files.keySet().stream().allMatch(path -> path.endsWith(HEADER))
        ? Optional.empty()
        : Optional.of(new MarcsCorrections(system, found));
  }

  private static MarcsFiles gathered(Path source, TabulatedSystem system, long maxUnpackedBytes) {
    MarcsFiles found = new MarcsFiles(source, system);
    new TableFiles(new ImportOptions(Map.of(), "*.data*", maxUnpackedBytes), found::keep)
        .walk(source);
    return found;
  }

  private void keep(String name, InputStream bytes) throws IOException {
    String path = name.replace('\\', '/').replaceFirst("\\.(gz|xz)$", "");
    if (path.endsWith(UNREDDENED + HEADER) || path.contains(UNREDDENED + system.prefix())) {
      byte[] content = bytes.readNBytes(MOST_BYTES);
      if (content.length == MOST_BYTES) {
        throw new IOException(name + " is far too large for a table of corrections");
      }
      files.put(path, new TableText(name, new String(content, StandardCharsets.ISO_8859_1)));
    }
  }

  @Override
  public TableText table(String mixture, String file) {
    return text(folder(mixture, file) + file);
  }

  @Override
  public TableText header(String mixture, String file) {
    return text(folder(mixture, file) + HEADER);
  }

  private String folder(String mixture, String file) {
    String ending = mixture + UNREDDENED + file;
    return files.keySet().stream()
        .filter(path -> path.endsWith(ending))
        .map(path -> path.substring(0, path.length() - file.length()))
        .findFirst()
        .orElseThrow(() -> missing("*" + ending));
  }

  private TableText text(String path) {
    TableText text = files.get(path);
    if (text == null) {
      throw missing(path);
    }
    return text;
  }

  private InputException missing(String path) {
    return new InputException(
        "%s has no %s, which the system %s needs. Give --corrections the folder that holds"
            + " Casagrande & VandenBerg's BCtables and BCtables2, or MIST's tables.",
        source, path, system.name());
  }
}
