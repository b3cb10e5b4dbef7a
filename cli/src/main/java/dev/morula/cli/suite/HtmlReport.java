package dev.morula.cli.suite;

import static dev.morula.cli.suite.Html.element;
import static dev.morula.cli.suite.Html.figure;

import dev.morula.protocol.files.AtomicFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One page with all of a run, its pictures too. */
final class HtmlReport {
  private final Writer html;

  private HtmlReport(Writer html) {
    this.html = html;
  }

  static void write(
      String title, String summary, List<TestResult> results, List<String> unsupported, Path file)
      throws IOException {
    AtomicFiles.replace(
        file,
        draft -> {
          try (Writer html = Files.newBufferedWriter(draft)) {
            html.write(
                Html.HEAD
                    + element("title", "Tests of " + title)
                    + element("h1", title)
                    + element("p", summary));
            new HtmlReport(html).body(results, unsupported);
          }
        });
  }

  private void body(List<TestResult> results, List<String> unsupported) throws IOException {
    if (!unsupported.isEmpty()) {
      html.write(
          element("h2", "Calls that Morula does not support") + Html.list("ul", unsupported));
    }
    for (int i = 0; i < results.size(); i++) {
      TestResult result = results.get(i);
      List<TestResult> attempts = new ArrayList<>(result.earlier());
      if (result.isBad() && !result.stack().equals(Results.NOT_RUN)) {
        attempts.add(result);
      }
      for (int n = 0; n < attempts.size(); n++) {
        html.write("<section" + (n == 0 ? " id=\"t" + i + "\"" : "") + "><div>");
        html.write(element("h2", Printable.line(result.name())));
        String attempt =
            result.earlier().isEmpty()
                ? ""
                : ", attempt " + (n + 1) + " of " + (result.earlier().size() + 1);
        html.write("<p class=\"%s\">%1$s%s</p>".formatted(result.label(), attempt));
        failure(attempts.get(n));
      }
    }
    html.write("<section><div>" + element("h2", "All tests") + "<table>");
    for (int i = 0; i < results.size(); i++) {
      TestResult result = results.get(i);
      String name = Html.escaped(Printable.line(result.name()));
      html.write(
          "<tr><td class=\"%s\">%1$s<td>%s<td>%d ms\n"
              .formatted(
                  result.label(),
                  result.isBad() || result.isFlaky()
                      ? "<a href=\"#t" + i + "\">" + name + "</a>"
                      : name,
                  result.time().toMillis()));
    }
    html.write("</table></div></section>\n");
  }

  private void failure(TestResult attempt) throws IOException {
    TestResult.Evidence evidence = attempt.evidence();
    html.write(element("pre", String.join("\n", attempt.digest())) + "<div class=\"film\">");
    for (Map.Entry<Duration, Path> frame : evidence.film().entrySet()) {
      html.write(figure(frame.getKey().toMillis() + " ms", Files.readAllBytes(frame.getValue())));
    }
    html.write("</div>");
    details("Stack trace", attempt.stack());
    details("Views", evidence.views());
    details("Log", evidence.log());
    html.write("</div>");
    if (evidence.screenshot() != null) {
      html.write(figure("At the failure", Files.readAllBytes(evidence.screenshot())));
    }
    if (evidence.video() != null) {
      html.write(Html.video("The whole test", Files.readAllBytes(evidence.video())));
    }
    html.write("</section>\n");
  }

  private void details(String title, String text) throws IOException {
    if (!text.isEmpty()) {
      html.write("<details>" + element("summary", title) + element("pre", text) + "</details>");
    }
  }
}
