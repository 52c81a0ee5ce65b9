package org.coeval.isochrone.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.coeval.isochrone.bolometric.BolometricCorrections;
import org.coeval.isochrone.bolometric.MistCorrections;
import org.coeval.isochrone.bolometric.MistSystem;
import org.coeval.isochrone.bolometric.MistTable;
import org.coeval.isochrone.bolometric.TabulatedSystem;

/**
 * Reads the bolometric corrections in a folder or archive, telling MIST's from Casagrande and
 * VandenBerg's by their files' names. Where both have the system, the latter's are taken.
 */
final class CorrectionFiles {
  /** As in fehm025.UBVRIplus, whose ending names its archive. */
  private static final Pattern MIST_FILE =
      Pattern.compile("(?:.*/)?feh[mp]\\d{3}\\.(\\w+?)(?:\\.gz|\\.xz)?");

  /** Over five times what MIST publishes. */
  private static final int MOST_TABLES = 100;

  private final Path source;
  private final String names;
  private final Map<String, List<MistTable>> tables = new HashMap<>();
  private boolean hasMistTables;

  private CorrectionFiles(Path source, String names) {
    this.source = source;
    this.names = names;
  }

  /** {@code names} is what {@code --system} gave. */
  static BolometricCorrections read(Path source, String names, long maxUnpackedBytes) {
    if (!Files.exists(source)) {
      throw new InputException("There is no folder or file %s of bolometric corrections.", source);
    }
    CorrectionFiles found = new CorrectionFiles(source, names);
    boolean onlyArchives = holdsOnlyMistArchives(source);
    Optional<BolometricCorrections> marcs =
        TabulatedSystem.ALL.stream()
            .filter(system -> !onlyArchives && system.name().equalsIgnoreCase(names.strip()))
            .findFirst()
            .flatMap(system -> MarcsFiles.find(source, system, maxUnpackedBytes));
    if (marcs.isPresent()) {
      return marcs.get();
    }
    TableFiles walker =
        new TableFiles(new ImportOptions(Map.of(), "feh*", maxUnpackedBytes), found::keep);
    if (onlyArchives) {
      // Only those that are needed, since each is slow to unpack.
      MistSystem.named(names).stream()
          .map(system -> GridLibrary.archiveIn(source, system))
          .distinct()
          .filter(Files::isRegularFile)
          .forEach(walker::walk);
    } else {
      walker.walk(source);
    }
    return onlyArchives || found.hasMistTables
        ? found.mist()
        : MarcsFiles.read(source, TabulatedSystem.named(names), maxUnpackedBytes);
  }

  /** As the folder of downloads does. */
  private static boolean holdsOnlyMistArchives(Path source) {
    String[] files = source.toFile().list((folder, name) -> !name.startsWith("."));
    return files != null
        && files.length > 0
        && Stream.of(files)
            .allMatch(
                name ->
                    MistSystem.ALL.stream()
                        .anyMatch(system -> GridLibrary.archiveIn(source, system).endsWith(name)));
  }

  private void keep(String name, InputStream bytes) throws IOException {
    Matcher file = MIST_FILE.matcher(name.replace('\\', '/'));
    if (!file.matches()) {
      return;
    }
    String archive = file.group(1);
    hasMistTables = true;
    List<MistSystem> systems = MistSystem.named(names);
    MistCorrections.checkApart(systems);
    List<MistSystem> own =
        systems.stream().filter(system -> system.archive().equals(archive)).toList();
    if (!own.isEmpty()) {
      List<MistTable> read = tables.computeIfAbsent(archive, first -> new ArrayList<>());
      if (read.size() == MOST_TABLES) {
        throw new IOException("it holds over " + MOST_TABLES + " tables of one system");
      }
      read.add(MistTable.read(name, bytes, own));
    }
  }

  private MistCorrections mist() {
    List<MistSystem> systems = MistSystem.named(names);
    Map<String, List<MistTable>> inOrder = new LinkedHashMap<>();
    for (MistSystem system : systems) {
      List<MistTable> own = tables.get(system.archive());
      if (own == null) {
        throw new InputException(
            "%s has no table such as fehp000.%s, which the system %s needs. To get them, run:"
                + " coeval isochrones download mist-corrections --system %s",
            source, system.archive(), system, system);
      }
      inOrder.put(system.archive(), own);
    }
    return new MistCorrections(systems, inOrder.values());
  }
}
