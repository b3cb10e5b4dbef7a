package dev.morula.runtime.libcore;

import dev.morula.runtime.link.Serves;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import libcore.util.XmlObjectFactory;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * Android's SAX parser is Expat, which is native. The JDK's stands in, and fetches nothing either.
 */
@Serves(XmlObjectFactory.class)
public final class XmlObjectFactoryNatives {
  private XmlObjectFactoryNatives() {}

  public static XMLReader newXMLReader() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return factory.newSAXParser().getXMLReader();
  }
}
