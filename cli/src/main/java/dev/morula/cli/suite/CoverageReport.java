package dev.morula.cli.suite;

import dev.morula.device.Device;
import dev.morula.protocol.folder.CoverageFolder;
import dev.morula.protocol.folder.DeviceFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IBundleCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.tools.ExecFileLoader;
import org.jacoco.report.DirectorySourceFileLocator;
import org.jacoco.report.FileMultiReportOutput;
import org.jacoco.report.IReportVisitor;
import org.jacoco.report.MultiReportVisitor;
import org.jacoco.report.MultiSourceFileLocator;
import org.jacoco.report.html.HTMLFormatter;
import org.jacoco.report.xml.XMLFormatter;

/** Gathers the coverage of all shards, and writes JaCoCo's reports. */
public final class CoverageReport {
  private static final int TAB_WIDTH = 4;

  private final String prefix;
  private final ExecFileLoader executions = new ExecFileLoader();
  private byte[] classes = {};

  /** For the app's classes whose names begin so. */
  public CoverageReport(String prefix) {
    this.prefix = prefix;
  }

  void askOf(Device device, String packageName) throws IOException {
    var folder = new DeviceFolder(device.home());
    String base = device.shell("pm path " + packageName).out().lines().findFirst().orElseThrow();
    Path apk = folder.toHost(base.substring("package:".length()));
    CoverageFolder.of(folder).ask(new CoverageFolder.Request(apk, prefix));
  }

  synchronized void takeFrom(Device device) throws IOException {
    CoverageFolder folder = CoverageFolder.of(new DeviceFolder(device.home()));
    for (Path execution : folder.executions()) {
      executions.load(execution.toFile());
    }
    if (Files.exists(folder.classes())) {
      classes = Files.readAllBytes(folder.classes());
    }
  }

  /** Writes {@code jacoco.xml} and {@code index.html} into a folder, and returns a summary. */
  public synchronized String write(String title, List<Path> sources, Path folder)
      throws IOException {
    var builder = new CoverageBuilder();
    new Analyzer(executions.getExecutionDataStore(), builder)
        .analyzeAll(new ByteArrayInputStream(classes), title);
    if (builder.getClasses().isEmpty()) {
      throw new IOException(
          "The tests loaded no app whose classes begin with '"
              + prefix
              + "'. Name them with --coverage-of.");
    }
    IBundleCoverage bundle = builder.getBundle(title);
    var locator = new MultiSourceFileLocator(TAB_WIDTH);
    sources.forEach(
        root -> locator.add(new DirectorySourceFileLocator(root.toFile(), "UTF-8", TAB_WIDTH)));
    Files.createDirectories(folder);
    try (OutputStream xml = Files.newOutputStream(folder.resolve("jacoco.xml"))) {
      IReportVisitor report =
          new MultiReportVisitor(
              List.of(
                  new XMLFormatter().createVisitor(xml),
                  new HTMLFormatter().createVisitor(new FileMultiReportOutput(folder.toFile()))));
      report.visitInfo(List.of(), executions.getExecutionDataStore().getContents());
      report.visitBundle(bundle, locator);
      report.visitEnd();
    }
    ICounter lines = bundle.getLineCounter();
    return "%d of %d lines ran. The coverage is in %s"
        .formatted(lines.getCoveredCount(), lines.getTotalCount(), folder.resolve("index.html"));
  }
}
