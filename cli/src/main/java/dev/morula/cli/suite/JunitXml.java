package dev.morula.cli.suite;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results in the format that CI systems read. */
public final class JunitXml {
  private JunitXml() {}

  public static void write(String suite, List<TestResult> results, Path file) throws IOException {
    var text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", suite);
      xml.writeAttribute("tests", Integer.toString(results.size()));
      xml.writeAttribute("failures", Long.toString(count(results, TestResult.Outcome.FAILED)));
      xml.writeAttribute("errors", Long.toString(count(results, TestResult.Outcome.ERROR)));
      xml.writeAttribute("skipped", Long.toString(count(results, TestResult.Outcome.SKIPPED)));
      xml.writeAttribute(
          "time",
          seconds(results.stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus)));
      for (TestResult result : results) {
        xml.writeCharacters("\n  ");
        write(result, xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException("Cannot write " + file, e);
    }
    Files.writeString(file, text + "\n");
  }

  public static long count(List<TestResult> results, TestResult.Outcome outcome) {
    return results.stream().filter(result -> result.outcome() == outcome).count();
  }

  private static void write(TestResult result, XMLStreamWriter xml) throws XMLStreamException {
    String[] name = legal(result.name()).split("#", 2);
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", name[0]);
    xml.writeAttribute("name", name[1]);
    xml.writeAttribute("time", seconds(result.time()));
    if (result.outcome() == TestResult.Outcome.SKIPPED) {
      xml.writeEmptyElement("skipped");
    } else if (result.isBad()) {
      xml.writeStartElement(result.outcome() == TestResult.Outcome.FAILED ? "failure" : "error");
      xml.writeAttribute("message", legal(result.message()));
      xml.writeCharacters(legal(result.stack()));
      xml.writeEndElement();
      xml.writeStartElement("system-out");
      // GitLab and Jenkins show a file that is named so beside the test.
      xml.writeCharacters(
          (result.screenshot() == null ? "" : "[[ATTACHMENT|" + result.screenshot() + "]]\n")
              + legal(result.log()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  /** XML has no way to write most control characters. */
  private static String legal(String text) {
    return text.replaceAll(
        "[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "?");
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
  }
}
