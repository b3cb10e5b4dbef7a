package dev.morula.cli.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.files.AtomicFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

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
    AtomicFiles.write(file, (text + "\n").getBytes(UTF_8));
  }

  public static long count(List<TestResult> results, TestResult.Outcome outcome) {
    return results.stream().filter(result -> result.outcome() == outcome).count();
  }

  /** Further attempts are written as Maven's Surefire does, which CI systems know. */
  private static void write(TestResult result, XMLStreamWriter xml) throws XMLStreamException {
    String[] name = Printable.line(result.name()).split("#", 2);
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", name[0]);
    xml.writeAttribute("name", name[1]);
    xml.writeAttribute("time", seconds(result.time()));
    if (result.outcome() == TestResult.Outcome.SKIPPED) {
      xml.writeEmptyElement("skipped");
      if (!result.message().isEmpty()) {
        xml.writeAttribute("message", Printable.line(result.message()));
      }
    } else if (result.isBad()) {
      startFailure(
          result.outcome() == TestResult.Outcome.FAILED ? "failure" : "error", result, xml);
      xml.writeCharacters(Printable.lines(result.stack()));
      xml.writeEndElement();
    }
    for (TestResult attempt : result.earlier()) {
      startFailure(
          (result.isBad() ? "rerun" : "flaky")
              + (attempt.outcome() == TestResult.Outcome.FAILED ? "Failure" : "Error"),
          attempt,
          xml);
      xml.writeStartElement("stackTrace");
      xml.writeCharacters(Printable.lines(attempt.stack()));
      xml.writeEndElement();
      writeOutput(attempt.evidence(), xml);
      xml.writeEndElement();
    }
    if (result.isBad()) {
      writeOutput(result.evidence(), xml);
    }
    xml.writeEndElement();
  }

  private static void startFailure(String element, TestResult result, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeAttribute("message", Printable.line(result.message()));
  }

  private static void writeOutput(TestResult.Evidence evidence, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartElement("system-out");
    // GitLab and Jenkins show a file that is named so beside the test.
    xml.writeCharacters(
        attachment(evidence.screenshot())
            + attachment(evidence.video())
            + Printable.lines(evidence.log()));
    xml.writeEndElement();
  }

  private static String attachment(@Nullable Path file) {
    return file == null ? "" : "[[ATTACHMENT|" + file + "]]\n";
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
  }
}
