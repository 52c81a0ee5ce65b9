package org.coeval.catalogue.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.coeval.input.InputException;
import org.coeval.input.UnpackedStream;
import org.jspecify.annotations.Nullable;

/** A zip or tar archive that holds one table. */
final class TableArchive {
  /** What archivers and authors put beside a table. */
  private static final Pattern BESIDE_A_TABLE =
      Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|(read_?me|licen[cs]e)[^/]*|)");

  private static final Pattern OF_A_SPREADSHEET =
      Pattern.compile("\\[Content_Types].xml|mimetype|(_rels|xl|docProps)/.*");
  private static final String ZIP = "PK\3\4";
  private static final int TAR_HEADER_BYTES = 512;

  /** Takes the table's bytes. */
  @FunctionalInterface
  interface Reader {
    void read(BufferedInputStream table) throws IOException;
  }

  private TableArchive() {}

  static boolean opens(BufferedInputStream in) throws IOException {
    byte[] head = UnpackedStream.peek(in, TAR_HEADER_BYTES);
    return isZip(head) || TarArchiveInputStream.matches(head, head.length);
  }

  static void read(BufferedInputStream in, long mostBytes, Reader reader) throws IOException {
    boolean isZip = isZip(UnpackedStream.peek(in, ZIP.length()));
    String kind = isZip ? "zip" : "tar archive";
    ArchiveInputStream<?> archive =
        isZip
            ? new ZipArchiveInputStream(in, "UTF-8", true, true)
            : new TarArchiveInputStream(in, "UTF-8");
    String table = null;
    for (ArchiveEntry entry = next(archive); entry != null; entry = next(archive)) {
      String name = entry.getName();
      if (isZip && OF_A_SPREADSHEET.matcher(name).matches()) {
        throw new InputException("it is a spreadsheet. Save the table as CSV.");
      }
      CheckedInputStream member =
          new CheckedInputStream(CloseShieldInputStream.wrap(archive), new CRC32());
      BufferedInputStream unpacked = UnpackedStream.of(member, mostBytes);
      if (!BESIDE_A_TABLE.matcher(name).matches() && !isLink(entry)) {
        if (table != null) {
          throw new InputException(
              "this %s holds both %s and %s. Unpack it, and name one table.", kind, table, name);
        }
        table = name;
        readMember(name, unpacked, reader);
      }
      unpacked.transferTo(OutputStream.nullOutputStream());
      if (entry instanceof ZipArchiveEntry zipped
          && zipped.getCrc() >= 0
          && zipped.getCrc() != member.getChecksum().getValue()) {
        throw new IOException("the checksum of " + name + " does not match");
      }
    }
    // The checksum of a packed archive comes after its last member.
    in.transferTo(OutputStream.nullOutputStream());
    if (table == null) {
      throw new InputException("this %s holds no table.", kind);
    }
  }

  private static void readMember(String name, BufferedInputStream member, Reader reader)
      throws IOException {
    if (opens(member)) {
      throw new InputException("it holds %s, an archive or a spreadsheet. Unpack it first.", name);
    }
    try {
      reader.read(new BufferedInputStream(CloseShieldInputStream.wrap(member)));
    } catch (InputException e) {
      throw new InputException("%s: %s", name, e.getMessage()).causedBy(e);
    }
  }

  private static @Nullable ArchiveEntry next(ArchiveInputStream<?> archive) throws IOException {
    try {
      return archive.getNextEntry();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new IOException("a member's header is damaged", e);
    }
  }

  private static boolean isLink(ArchiveEntry entry) {
    return entry instanceof TarArchiveEntry tar && (tar.isSymbolicLink() || tar.isLink());
  }

  private static boolean isZip(byte[] head) {
    return new String(head, ISO_8859_1).startsWith(ZIP);
  }
}
