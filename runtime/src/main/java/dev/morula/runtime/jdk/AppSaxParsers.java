package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNull;

import dev.morula.runtime.link.ServesApps;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.SchemaFactory;
import org.apache.harmony.xml.parsers.SAXParserFactoryImpl;
import org.jspecify.annotations.Nullable;

/** Android's own factories, with their features and refusals. */
@ServesApps({SAXParserFactory.class, SchemaFactory.class})
public final class AppSaxParsers {
  private AppSaxParsers() {}

  public static SAXParserFactory newInstance() {
    return new SAXParserFactoryImpl();
  }

  public static SchemaFactory newInstance(
      String language, String className, @Nullable ClassLoader loader) {
    return SchemaFactory.newInstance(requireNonNull(language), requireNonNull(className), loader);
  }
}
