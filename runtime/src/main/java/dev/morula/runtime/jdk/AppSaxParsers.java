package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import javax.xml.parsers.SAXParserFactory;
import org.apache.harmony.xml.parsers.SAXParserFactoryImpl;

/** Android's own factory, with its features and refusals. */
@ServesApps(SAXParserFactory.class)
public final class AppSaxParsers {
  private AppSaxParsers() {}

  public static SAXParserFactory newInstance() {
    return new SAXParserFactoryImpl();
  }
}
