package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.harmony.xml.parsers.DocumentBuilderFactoryImpl;

/** Android's own factory, with its features and refusals. */
@ServesApps(DocumentBuilderFactory.class)
public final class AppDomParsers {
  private AppDomParsers() {}

  public static DocumentBuilderFactory newInstance() {
    return new DocumentBuilderFactoryImpl();
  }
}
