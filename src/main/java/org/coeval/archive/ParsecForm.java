package org.coeval.archive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.coeval.catalogue.table.Cells;
import org.coeval.files.Sha256;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;
import org.coeval.input.UnpackedStream;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.isochrone.store.ImportOptions;
import org.coeval.network.Client;
import org.coeval.network.Request;

/**
 * PARSEC's web form, asked for one metallicity at a time. What has come is kept until the grid is
 * whole.
 *
 * @param fields all but the metallicity's
 * @param metallicities [M/H], as the form takes them
 */
public record ParsecForm(
    Client client, List<URI> addresses, Map<String, String> fields, List<String> metallicities) {
  private static final Pattern OUTPUT = Pattern.compile("output\\d+");
  private static final Pattern REFUSAL =
      Pattern.compile("(?is)<p class=\"?errorwarning\"?>(.*?)(</p>|$)");

  /** Zini, and then [M/H]. */
  private static final Pattern FIRST_ROW = Pattern.compile("(?m)^[ \\t]*\\d\\S*[ \\t]+(\\S+)");

  /** In dex: a server that does not know a field answers with its default, and says nothing. */
  private static final double SAME_METALLICITY = 0.05;

  /** The last line of a whole table. */
  private static final String END = "#isochrone terminated";

  /** In bytes, once unpacked: a hundred times a usual table. */
  private static final int LARGEST_TABLE = 400 << 20;

  /** Adds the grid to {@code library}, or throws an input error that says how to by hand. */
  public IsochroneGrid install(GridLibrary library, String name, ImportOptions options)
      throws IOException, InterruptedException {
    library.requireFree(name);
    Path parts = library.partsOf(name);
    Set<Path> wanted = new HashSet<>();
    try {
      for (String metallicity : metallicities) {
        Map<String, String> form = new TreeMap<>(fields);
        form.putAll(
            Map.of("isoc_metlow", metallicity, "isoc_metupp", metallicity, "isoc_dmet", "0"));
        // Named by the whole form, so that a table of other settings is never taken for this one.
        Path part =
            parts.resolve(
                Sha256.of(form.toString().getBytes(StandardCharsets.UTF_8)).substring(0, 16)
                    + ".dat");
        wanted.add(part);
        client.note(
            String.format(
                Locale.ROOT,
                "[M/H] = %s, %d of %d%s",
                metallicity,
                wanted.size(),
                metallicities.size(),
                Files.exists(part) ? ": here already." : ". The server may take minutes."));
        if (!Files.exists(part)) {
          byte[] table =
              client.retrying(addresses, address -> table(Request.post(address, form), metallicity));
          WholeFile.write(part, out -> out.write(table));
        }
      }
    } catch (InputException e) {
      throw new InputException(
              "Cannot download %s: %s%nThe same command goes on from what has come. Or fill in the"
                  + " form at %s, save its tables in a folder, and run: coeval isochrones import"
                  + " FOLDER --name %s",
              name, e.getMessage(), addresses.isEmpty() ? "PARSEC's site" : addresses.get(0), name)
          .causedBy(e);
    }
    try (Stream<Path> files = Files.list(parts)) {
      for (Path stale : files.filter(file -> !wanted.contains(file)).toList()) {
        Files.delete(stale);
      }
    }
    try {
      IsochroneGrid grid = library.add(name, parts, options);
      PathUtils.deleteDirectory(parts);
      return grid;
    } catch (InputException e) {
      throw new InputException(
              "%s%nThe tables are kept in %s. Delete that folder to download them again.",
              e.getMessage(), parts)
          .causedBy(e);
    }
  }

  private byte[] table(Request request, String metallicity) throws IOException {
    Client.Page page = client.page(request);
    Matcher output = OUTPUT.matcher(page.text());
    if (!output.find()) {
      Matcher refusal = REFUSAL.matcher(page.text());
      if (refusal.find()) {
        throw new InputException(
            "the form says '%s'. Its fields are settings, under families.parsec.form.",
            Client.quoted(refusal.group(1)));
      }
      throw new IOException("the form's reply names no table");
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    client.save(
        Request.get(page.address().resolve("/tmp/" + output.group() + ".dat")),
        packed,
        LARGEST_TABLE);
    byte[] table =
        UnpackedStream.of(new ByteArrayInputStream(packed.toByteArray()), LARGEST_TABLE)
            .readAllBytes();
    String text = new String(table, StandardCharsets.ISO_8859_1);
    if (!text.stripTrailing().endsWith(END)) {
      throw new IOException("the table is cut short, or is an error page");
    }
    Matcher row = FIRST_ROW.matcher(text);
    if (!row.find()) {
      throw new IOException("the table has no rows");
    }
    if (!(Math.abs(Cells.number(row.group(1)) - Cells.number(metallicity)) < SAME_METALLICITY)) {
      throw new InputException(
          "the form gave [M/H] = %s for %s. Its fields are settings, under families.parsec.form.",
          Client.quoted(row.group(1)), metallicity);
    }
    return table;
  }
}
