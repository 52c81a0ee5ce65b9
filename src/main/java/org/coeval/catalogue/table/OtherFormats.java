package org.coeval.catalogue.table;

import java.util.List;
import java.util.regex.Pattern;
import org.coeval.input.InputException;

/** The files that are not read. Each is known by its first bytes, and has a way to convert it. */
final class OtherFormats {
  private static final String UNPACK = "Unpack it first.";
  private static final String AS_CSV = "Save the table as CSV.";

  private record Format(Pattern opening, String name, String remedy) {
    Format(String opening, String name, String remedy) {
      this(Pattern.compile(opening, Pattern.DOTALL), name, remedy);
    }
  }

  private static final List<Format> ALL =
      List.of(
          new Format("\\xD0\\xCF\\x11\\xE0", "a spreadsheet", AS_CSV),
          new Format("MATLAB \\d\\.\\d MAT", "a MATLAB file", "Save the table with writetable."),
          new Format(
              "(.{512}|.{1024}|.{2048})?\\x89HDF\\r\\n",
              "an HDF5 file",
              inPython("astropy.table.Table.read(FILE, format='hdf5').write('stars.fits')")
                  + " or, if pandas wrote it, pandas.read_hdf(FILE).to_csv('stars.csv')"),
          new Format("(ARROW1|FEA1)\\x00", "a Feather or Arrow file", byPandas("feather")),
          new Format(
              "\\xFF{4}..\\x00\\x00",
              "an Arrow stream",
              inPython("pyarrow.ipc.open_stream(FILE).read_pandas().to_csv('stars.csv')")),
          new Format("ORC[\\x00-\\x08\\x0A-\\x1F].*\\x00", "an ORC file", byPandas("orc")),
          new Format(
              "Obj\\x01",
              "an Avro file",
              inPython("polars.read_avro(FILE).write_csv('stars.csv')")),
          new Format("\\x80[\\x02-\\x05]", "a Python pickle", byPandas("pickle")),
          new Format("<stata_dta>", "a Stata file", byPandas("stata")),
          new Format(
              "\\x93NUMPY",
              "a NumPy array",
              inPython("pandas.DataFrame(numpy.load(FILE)).to_csv('stars.csv')")),
          new Format(
              "CDF[\\x01\\x02\\x05]",
              "a netCDF file",
              inPython("xarray.open_dataset(FILE).to_dataframe().to_csv('stars.csv')")),
          new Format(
              "#ASDF \\d",
              "an ASDF file",
              inPython("asdf.open(FILE)[NAME_OF_THE_TABLE].write('stars.fits')")),
          new Format(
              "SQLite format 3\\x00",
              "an SQLite database",
              "Convert it with: sqlite3 -header -csv FILE 'select * from TABLE' > stars.csv"),
          new Format(".{8}DUCK.\\x00", "a DuckDB database", "Use COPY TABLE TO 'stars.parquet'."),
          new Format("(RD[XB]\\d\\n)?X\\n\\x00", "a file of R", "Save the table with write.csv."),
          new Format("SR\\x00[\\x04\\x06]", "an IDL save file", "Save the table with mwrfits."),
          new Format(
              "(?!.*\\n[-\\w.]++[,;\\t ]++[-\\d.])\\s*+(\\[\\s*+)?\\{\\s*+\"",
              "JSON",
              byPandas("json") + ", with lines=True if each line is a star"),
          new Format("7z\\xBC\\xAF\\x27\\x1C", "a 7-Zip archive", UNPACK),
          new Format("Rar!\\x1A\\x07", "a RAR archive", UNPACK),
          new Format("LZIP\\x01|]\\x00\\x00|\\x89LZO", "packed with lzip, lzma or lzop", UNPACK),
          new Format(".\\x2A\\x4D\\x18", "packed with pzstd", UNPACK),
          new Format("\\xFF\\x06\\x00\\x00sNaPpY", "packed with snappy", UNPACK),
          new Format(
              "%PDF-|\\x89PNG|\\xFF\\xD8\\xFF",
              "a document or a picture",
              "Download the table itself; VizieR has those of most papers."));

  private OtherFormats() {}

  /** {@code head} has a character for each of the file's first bytes. */
  static void refuse(String head) {
    for (Format format : ALL) {
      if (format.opening.matcher(head).lookingAt()) {
        throw new InputException(
            "it is %s, which Coeval does not read. %s", format.name, format.remedy);
      }
    }
  }

  private static String byPandas(String kind) {
    return inPython("pandas.read_" + kind + "(FILE).to_csv('stars.csv')");
  }

  private static String inPython(String statement) {
    return "Convert it in Python with " + statement;
  }
}
