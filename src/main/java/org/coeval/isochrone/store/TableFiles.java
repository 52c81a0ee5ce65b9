package org.coeval.isochrone.store;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.coeval.input.InputException;
import org.tukaani.xz.XZInputStream;

/**
 * Walks the files in a folder, an archive or a single file, telling compression and archives from
 * their content. Members are read as streams: nothing is ever unpacked to disk.
 */
final class TableFiles {
  private static final int DEEPEST_NESTING = 5;
  private static final int SIGNATURE_BYTES = 512;
  private static final int XZ_MEMORY_KIB = 256 * 1024;

  /** The limit on unpacked bytes was passed, which no other copy would mend. */
  static final class TooLarge extends IOException {
    TooLarge(String message) {
      super(message);
    }
  }

  /** Takes one file; {@code name} is its path within the folder or archive. */
  interface Visitor {
    void visit(String name, InputStream bytes) throws IOException;
  }

  private final ImportOptions options;
  private final Visitor visitor;
  private long unpacked;

  TableFiles(ImportOptions options, Visitor visitor) {
    this.options = options;
    this.visitor = visitor;
  }

  void walk(Path source) {
    Path current = source;
    try (Stream<Path> tree = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        current = file;
        try (InputStream bytes = Files.newInputStream(file)) {
          open(
              (file.equals(source) ? file.getFileName() : source.relativize(file)).toString(),
              bytes,
              0);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
              "Cannot read %s: %s.",
              current,
              e instanceof EOFException ? "it is cut short; download it again" : e.getMessage())
          .causedBy(e);
    }
  }

  private void open(String name, InputStream raw, int depth) throws IOException {
    if (depth > DEEPEST_NESTING) {
      throw new IOException("it is packed more than " + DEEPEST_NESTING + " times over");
    }
    InputStream bytes = new BufferedInputStream(CloseShieldInputStream.wrap(raw), 1 << 16);
    bytes.mark(SIGNATURE_BYTES);
    byte[] start = bytes.readNBytes(SIGNATURE_BYTES);
    bytes.reset();
    if (GzipCompressorInputStream.matches(start, start.length)) {
      try (InputStream inner = new GZIPInputStream(bytes, 1 << 16)) {
        open(name, inner, depth + 1);
      }
    } else if (XZCompressorInputStream.matches(start, start.length)) {
      try (InputStream inner = new XZInputStream(bytes, XZ_MEMORY_KIB)) {
        open(name, inner, depth + 1);
      }
    } else if (ZipArchiveInputStream.matches(start, start.length)) {
      openZip(bytes, depth);
    } else if (TarArchiveInputStream.matches(start, start.length)) {
      openTar(bytes, depth);
      drain(bytes);
    } else {

      InputStream metered = new Metered(bytes);
      if (options.admits(name)) {
        visitor.visit(name, metered);
      }
      drain(bytes);
    }
  }

  private void openZip(InputStream bytes, int depth) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(CloseShieldInputStream.wrap(bytes), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          openMember(entry.getName(), zip, depth);
        } else {
          drain(zip);
        }
      }
    }
  }

  private void openTar(InputStream bytes, int depth) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(bytes, "UTF-8");
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
        openMember(entry.getName(), tar, depth);
      } else {
        drain(tar);
      }
    }
  }

  private void openMember(String name, InputStream bytes, int depth) throws IOException {
    String path = name.replace('\\', '/');
    if (path.startsWith("/") || ("/" + path + "/").contains("/../")) {
      throw new IOException("its member " + name + " lies outside the archive's folder");
    }
    open(path, bytes, depth + 1);
  }

  /** Reading to the end tests a wrapper's checksum, and counts what was skipped. */
  private void drain(InputStream bytes) throws IOException {
    new Metered(bytes).transferTo(OutputStream.nullOutputStream());
  }

  /** Counts unpacked bytes against the limit. */
  private final class Metered extends ProxyInputStream {
    Metered(InputStream bytes) {
      super(bytes);
    }

    @Override
    protected void afterRead(int count) throws IOException {
      unpacked += Math.max(0, count);
      if (unpacked > options.maxUnpackedBytes()) {
        throw new TooLarge(
            "it unpacks to more than the limit of "
                + options.maxUnpackedBytes()
                + " bytes. To raise it, run coeval isochrones import with --set"
                + " limits.unpacked-bytes=N");
      }
    }
  }
}
