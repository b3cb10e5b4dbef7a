package dev.morula.runtime.libcore;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.Serves;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.harmony.xml.ExpatReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Android's SAX parser is Expat, which is native. The JDK's reads in its place, and fetches nothing
 * either.
 */
@Serves(ExpatReader.class)
public final class ExpatReaderNatives {
  /** Expat counts columns from zero. */
  private record Place(Locator jdks) implements Locator {
    @Override
    public @Nullable String getPublicId() {
      return jdks.getPublicId();
    }

    @Override
    public @Nullable String getSystemId() {
      return jdks.getSystemId();
    }

    @Override
    public int getLineNumber() {
      return jdks.getLineNumber();
    }

    @Override
    public int getColumnNumber() {
      return jdks.getColumnNumber() - 1;
    }

    @Override
    public String toString() {
      return "Locator[publicId: %s, systemId: %s, line: %s, column: %s]"
          .formatted(getPublicId(), getSystemId(), getLineNumber(), getColumnNumber());
    }
  }

  private ExpatReaderNatives() {}

  public static void parse(
      ExpatReader expat, Reader in, @Nullable String publicId, @Nullable String systemId)
      throws IOException, SAXException {
    read(expat, new InputSource(in), publicId, systemId);
  }

  public static void parse(
      ExpatReader expat,
      InputStream in,
      @Nullable String charset,
      @Nullable String publicId,
      @Nullable String systemId)
      throws IOException, SAXException {
    var source = new InputSource(in);
    source.setEncoding(charset);
    read(expat, source, publicId, systemId);
  }

  private static void read(
      ExpatReader expat, InputSource source, @Nullable String publicId, @Nullable String systemId)
      throws IOException, SAXException {
    source.setPublicId(publicId);
    source.setSystemId(systemId);
    EntityResolver resolver = expat.getEntityResolver();
    XMLReader reader;
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(expat.isNamespaceProcessingEnabled());
      factory.setFeature("http://xml.org/sax/features/external-general-entities", resolver != null);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      reader = factory.newSAXParser().getXMLReader();
    } catch (ParserConfigurationException e) {
      throw new LinkageError("The JDK's SAX parser lacks a feature", e);
    }
    reader.setFeature("http://xml.org/sax/features/resolve-dtd-uris", false);
    var content =
        new XMLFilterImpl() {
          @Override
          public void setDocumentLocator(Locator locator) {
            super.setDocumentLocator(new Place(locator));
          }

          // Expat says nothing of an entity that it does not read.
          @Override
          public void skippedEntity(String name) {}
        };
    content.setContentHandler(expat.getContentHandler());
    reader.setContentHandler(content);
    if (resolver != null) {
      reader.setEntityResolver(
          new DefaultHandler2() {
            // Only this form is given the system id as the document has it.
            @Override
            public InputSource resolveEntity(
                @Nullable String name,
                @Nullable String publicId,
                @Nullable String base,
                String systemId)
                throws IOException, SAXException {
              return requireNonNullElse(
                  resolver.resolveEntity(publicId, resolved(base, systemId)),
                  new InputSource(new StringReader("")));
            }
          });
    }
    reader.setDTDHandler(expat.getDTDHandler());
    reader.setErrorHandler(requireNonNullElse(expat.getErrorHandler(), new DefaultHandler()));
    reader.setProperty("http://xml.org/sax/properties/lexical-handler", expat.getLexicalHandler());
    reader.parse(source);
  }

  /** The JDK would take an id in a document with no address as one in the current folder. */
  private static String resolved(@Nullable String base, String systemId) {
    try {
      return base == null ? systemId : new URI(base).resolve(new URI(systemId)).toString();
    } catch (URISyntaxException noAddress) {
      return systemId;
    }
  }
}
