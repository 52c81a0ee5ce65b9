package org.coeval.catalogue.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.XMLFilterImpl;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.TableSink;
import uk.ac.starlink.votable.TableContentHandler;
import uk.ac.starlink.votable.TableHandler;

/**
 * Feeds a VOTable to STIL through a parser that opens nothing else: no DTD, no external entity and
 * no linked stream. STIL's own parser would fetch them.
 */
final class VoTableParser extends XMLFilterImpl implements TableHandler {
  private static final String STREAM = "STREAM";

  /** A real table's elements lie about eight deep. */
  private static final int DEEPEST = 50;

  private final TableSink sink;
  private final QueryStatus status;
  private int depth;
  private boolean inStream;

  private VoTableParser(TableSink sink, Consumer<Warning> warnings) throws SAXException {
    super(reader());
    status = new QueryStatus(warnings);
    this.sink = sink;
  }

  static void parse(InputStream in, TableSink sink, Consumer<Warning> warnings)
      throws IOException, SAXException {
    VoTableParser parser = new VoTableParser(sink, warnings);
    TableContentHandler handler = new TableContentHandler(true);
    handler.setReadHrefTables(false);
    handler.setTableHandler(parser);
    parser.setContentHandler(handler);
    try {
      parser.parse(new InputSource(in));
    } finally {
      // STIL's decoding thread would wait for ever for the rest of a broken stream.
      if (parser.inStream) {
        parser.endElement("", STREAM, STREAM);
      }
    }
  }

  private static XMLReader reader() throws SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    try {
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      // Newer JDKs count each &amp; against these limits. With no entity declared, nothing can
      // grow.
      for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
        reader.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
      }
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", new NoEntities());
      return reader;
    } catch (ParserConfigurationException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public InputSource resolveEntity(String publicId, String systemId) {
    throw linked();
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (++depth > DEEPEST) {
      throw new InputException("its elements are nested deeper than the limit of %d.", DEEPEST);
    }
    if (name.equals("INFO")) {
      status.open(
          Objects.toString(attributes.getValue("name"), ""),
          Objects.toString(attributes.getValue("value"), ""));
    }
    boolean isStream = name.equals(STREAM);
    if (isStream && attributes.getValue("href") != null) {
      throw linked();
    }
    super.startElement(uri, name, qualified, attributes);
    inStream |= isStream;
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    depth--;
    inStream &= !name.equals(STREAM);
    if (name.equals("INFO")) {
      status.close();
    }
    super.endElement(uri, name, qualified);
  }

  @Override
  public void characters(char[] letters, int start, int length) throws SAXException {
    status.text(letters, start, length);
    super.characters(letters, start, length);
  }

  @Override
  public void startTable(StarTable metadata) throws SAXException {
    try {
      sink.acceptMetadata(metadata);
    } catch (IOException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void rowData(Object[] row) throws SAXException {
    try {
      sink.acceptRow(row);
    } catch (IOException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void endTable() {}

  private static InputException linked() {
    return new InputException(
        "this VOTable links to data kept elsewhere, and links are not followed. Save it with the"
            + " rows inside, as TABLEDATA or BINARY2.");
  }

  private static final class NoEntities extends DefaultHandler2 {
    @Override
    public void internalEntityDecl(String name, String value) {
      throw new InputException(
          "this VOTable declares an entity, and those are not expanded. Save it again without.");
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId) {
      throw linked();
    }
  }
}
