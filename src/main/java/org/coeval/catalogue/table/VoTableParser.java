package org.coeval.catalogue.table;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.coeval.input.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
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

  private final TableSink sink;
  private boolean inStream;

  private VoTableParser(TableSink sink) throws SAXException {
    super(reader());
    this.sink = sink;
  }

  static void parse(InputStream in, TableSink sink) throws IOException, SAXException {
    VoTableParser parser = new VoTableParser(sink);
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
      return factory.newSAXParser().getXMLReader();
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
    boolean isStream = name.equals(STREAM);
    if (isStream && attributes.getValue("href") != null) {
      throw linked();
    }
    super.startElement(uri, name, qualified, attributes);
    inStream |= isStream;
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    inStream &= !name.equals(STREAM);
    super.endElement(uri, name, qualified);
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
}
