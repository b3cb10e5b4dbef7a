package dev.morula.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Gathers the framework's compat changes into the table that {@code ImageFolder} describes. */
final class CompatConfig {
  private CompatConfig() {}

  static void write(ZipFile jar, Path table) throws IOException {
    Map<Long, Integer> enabledSince = new TreeMap<>();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().endsWith("compat_config.xml")) {
        try (InputStream in = jar.getInputStream(entry)) {
          XMLStreamReader xml = factory.createXMLStreamReader(in);
          while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT
                && xml.getLocalName().equals("compat-change")) {
              enabledSince.put(Long.valueOf(xml.getAttributeValue(null, "id")), enabledSince(xml));
            }
          }
        } catch (XMLStreamException e) {
          throw new IOException("Cannot read " + entry.getName(), e);
        }
      }
    }
    Files.write(
        table, enabledSince.entrySet().stream().map(e -> e.getKey() + " " + e.getValue()).toList());
  }

  private static int enabledSince(XMLStreamReader change) {
    if (Boolean.parseBoolean(change.getAttributeValue(null, "disabled"))) {
      return Integer.MAX_VALUE;
    }
    String since = change.getAttributeValue(null, "enableSinceTargetSdk");
    String after = change.getAttributeValue(null, "enableAfterTargetSdk");
    return since != null
        ? Integer.parseInt(since)
        : after != null ? Integer.parseInt(after) + 1 : 0;
  }
}
