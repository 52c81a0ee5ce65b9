package org.coeval.archive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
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
 */
final class ParsecForm {
  private static final String FIELDS_ARE_SETTINGS =
      "Its fields are settings, under families.parsec.form.";

  /** Zini, and then [M/H]. */
  private static final Pattern FIRST_ROW = Pattern.compile("(?m)^[ \\t]*\\d\\S*[ \\t]+(\\S+)");

  /** In dex: a server that does not know a field answers with its default, and says nothing. */
  private static final double SAME_METALLICITY = 0.05;

  /** The last line of a whole table. */
  private static final String END = "#isochrone terminated";

  /** In bytes, once unpacked: a hundred times a usual table. */
  private static final int LARGEST_TABLE = 400 << 20;

  private final Client client;
  private final List<URI> addresses;
  private final Map<String, String> defaults;
  private final Map<String, String> fields;
  private final List<String> metallicities;
  private final Map<URI, FormPage> pages = new HashMap<>();

  /**
   * @param defaults for the fields that the form's own page gives no value
   * @param fields those that say which isochrones are wanted, all but the metallicity's
   * @param metallicities [M/H], as the form takes them
   */
  ParsecForm(
      Client client,
      List<URI> addresses,
      Map<String, String> defaults,
      Map<String, String> fields,
      List<String> metallicities) {
    this.client = client;
    this.addresses = addresses;
    this.defaults = defaults;
    this.fields = fields;
    this.metallicities = metallicities;
  }

  /** Adds the grid to {@code library}, or throws an input error that says how to by hand. */
  IsochroneGrid install(GridLibrary library, String name, ImportOptions options)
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
              client.retrying(
                  addresses,
                  address -> table(page(address, form).filledIn(defaults, form), metallicity));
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

  /** The form's own page, which is read once. Without it, the defaults must do. */
  private FormPage page(URI address, Map<String, String> form) throws IOException {
    if (pages.containsKey(address)) {
      return pages.get(address);
    }
    Client.Page page;
    try {
      page = client.page(Request.get(address));
    } catch (IOException e) {
      // Any other kind means that the server cannot be reached.
      if (e.getClass() != IOException.class) {
        throw e;
      }
      page = new Client.Page(address, "");
    }
    FormPage read = FormPage.of(page);
    List<String> lacking = form.keySet().stream().filter(field -> !read.has(field)).toList();
    if (!read.has(FormPage.SYSTEM)) {
      client.note("The form's page cannot be read, so its usual fields are sent.");
      return read;
    }
    if (!lacking.isEmpty()) {
      client.note(
          "The form has no field "
              + String.join(" or ", lacking)
              + ", so check what the grid covers. "
              + FIELDS_ARE_SETTINGS);
    }
    pages.put(address, read);
    return read;
  }

  private byte[] table(Request request, String metallicity) throws IOException {
    ResultPage result = ResultPage.of(client.page(request));
    if (result.table().isEmpty()) {
      if (!result.warning().isEmpty()) {
        throw new InputException("the form says '%s'. %s", result.warning(), FIELDS_ARE_SETTINGS);
      }
      throw new IOException("the form's reply names no table");
    }
    if (!result.warning().isEmpty()) {
      client.note("The form says '" + result.warning() + "'.");
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    client.save(Request.get(result.table().orElseThrow()), packed, LARGEST_TABLE);
    byte[] table =
        UnpackedStream.of(new ByteArrayInputStream(packed.toByteArray()), LARGEST_TABLE)
            .readAllBytes();
    String text = new String(table, StandardCharsets.ISO_8859_1);
    if (!text.stripTrailing().endsWith(END)) {
      throw new IOException("the table is cut short, or is an error page");
    }
    Matcher row = FIRST_ROW.matcher(text);
    if (!row.find()) {
      throw new InputException(
          "the table has no rows, as when the form does not understand what it was sent. %s",
          FIELDS_ARE_SETTINGS);
    }
    if (!(Math.abs(Cells.number(row.group(1)) - Cells.number(metallicity)) < SAME_METALLICITY)) {
      throw new InputException(
          "the form gave [M/H] = %s for %s. %s",
          Client.quoted(row.group(1)), metallicity, FIELDS_ARE_SETTINGS);
    }
    return table;
  }
}
