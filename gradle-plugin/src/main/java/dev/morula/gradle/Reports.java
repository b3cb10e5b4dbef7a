package dev.morula.gradle;

import com.android.build.api.instrumentation.manageddevice.TestRunData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.gradle.api.GradleException;
import org.gradle.api.file.Directory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Moves what {@code morula test} has written to where the Android Gradle plugin expects it. */
record Reports(TestRunData run) {
  /** How the names of JaCoCo's files begin. */
  static final String COVERAGE = "morula-coverage";

  /** Returns false if there are no results. */
  boolean handOver() {
    Path results = run.getOutputDirectory().getAsFile().toPath();
    Path junit = results.resolve("junit.xml");
    if (!Files.exists(junit)) {
      return false;
    }
    try {
      convert(junit, results.resolve("TEST-" + run.getDeviceName() + ".xml"));
      moveFiles(results.resolve("files"));
    } catch (IOException | ParserConfigurationException | SAXException | TransformerException e) {
      throw new GradleException("Cannot read the results in " + results, e);
    }
    return true;
  }

  /** Its report knows only failures, and would show a test that crashed or hung as passed. */
  private void convert(Path from, Path to)
      throws IOException, ParserConfigurationException, SAXException, TransformerException {
    Document xml =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(from.toFile());
    Element suite = xml.getDocumentElement();
    NodeList errors = xml.getElementsByTagName("error");
    for (Node error : IntStream.range(0, errors.getLength()).mapToObj(errors::item).toList()) {
      xml.renameNode(error, null, "failure");
    }
    suite.setAttribute("failures", String.valueOf(xml.getElementsByTagName("failure").getLength()));
    suite.setAttribute("errors", "0");
    Element properties = xml.createElement("properties");
    new TreeMap<>(
            Map.of(
                "device",
                run.getDeviceName(),
                "flavor",
                run.getTestData().getFlavorName(),
                "project",
                run.getProjectPath()))
        .forEach(
            (name, value) -> {
              Element property = xml.createElement("property");
              property.setAttribute("name", name);
              property.setAttribute("value", value);
              properties.appendChild(property);
            });
    suite.insertBefore(properties, suite.getFirstChild());
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(xml), new StreamResult(to.toFile()));
    Files.delete(from);
  }

  private void moveFiles(Path pulled) throws IOException {
    if (!Files.isDirectory(pulled)) {
      return;
    }
    try (Stream<Path> all = Files.walk(pulled)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = pulled.relativize(file).toString();
        Directory folder =
            name.startsWith(COVERAGE)
                ? run.getCoverageOutputDirectory()
                : run.getAdditionalTestOutputDir();
        if (folder != null) {
          File target = folder.file(name).getAsFile();
          Files.createDirectories(target.getParentFile().toPath());
          Files.move(file, target.toPath());
        }
      }
    }
  }
}
