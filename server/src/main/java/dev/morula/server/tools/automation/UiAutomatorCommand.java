package dev.morula.server.tools.automation;

import static java.util.Objects.requireNonNullElse;

import com.android.internal.annotations.GuardedBy;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.windows.accessibility.AccessibilityServices;
import dev.morula.server.windows.accessibility.Inspector;
import dev.morula.server.windows.display.Displays;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shell's {@code uiautomator}. */
final class UiAutomatorCommand implements ShellCommand {
  private static final String STANDARD_OUTPUT = "/dev/tty";

  private final DeviceFolder folder;
  private final IdleWait idle;
  private final AccessibilityServices accessibility;
  private final Displays displays;

  /** The Java API's. It stays, so that accessibility does not go on and off between two looks. */
  @GuardedBy("this")
  private @Nullable Inspector standing;

  UiAutomatorCommand(
      DeviceFolder folder, IdleWait idle, AccessibilityServices accessibility, Displays displays) {
    this.folder = folder;
    this.idle = idle;
    this.accessibility = accessibility;
    this.displays = displays;
  }

  @Override
  public int run(CommandLine line) throws IOException, InterruptedException {
    String command = line.getNextArgRequired();
    return switch (command) {
      case "dump" -> dump(line);
      case "wait-for-idle" -> awaitIdle(line) ? 0 : 1;
      case "look" -> {
        Inspector inspector = standing();
        if (!awaitIdle(line)) {
          yield 1;
        }
        line.getOutPrintWriter().print(xmlOf(inspector.read(/* allWindows= */ true)));
        yield 0;
      }
      default -> throw Unsupported.of("uiautomator " + command);
    };
  }

  private int dump(CommandLine line) throws IOException, InterruptedException {
    Set<String> options = new HashSet<>();
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!Set.of("--compressed", "--windows", "--verbose").contains(option)) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
      options.add(option);
    }
    String file = requireNonNullElse(line.getNextArg(), "/sdcard/window_dump.xml");
    try (Inspector inspector = accessibility.inspect(!options.contains("--compressed"))) {
      if (!awaitIdle(line)) {
        return 1;
      }
      List<Inspector.Node> roots = inspector.read(options.contains("--windows"));
      if (roots.isEmpty()) {
        line.getErrPrintWriter()
            .println("ERROR: null root node returned by UiTestAutomationBridge.");
        return 1;
      }
      if (file.equals(STANDARD_OUTPUT)) {
        line.getOutPrintWriter().print(xmlOf(roots));
      } else {
        Files.writeString(folder.toHost(file), xmlOf(roots));
      }
    }
    // Scripts match Android's spelling.
    line.getOutPrintWriter().println("UI hierchary dumped to: " + file);
    return 0;
  }

  private boolean awaitIdle(CommandLine line) throws InterruptedException {
    String busy = idle.await();
    if (busy != null) {
      line.getErrPrintWriter()
          .println(
              "ERROR: could not get idle state. Still busy after "
                  + IdleWait.LIMIT.toSeconds()
                  + " s: "
                  + busy);
    }
    return busy == null;
  }

  private synchronized Inspector standing() {
    if (standing == null) {
      standing = accessibility.inspect(/* withUnimportantViews= */ true);
    }
    return standing;
  }

  private String xmlOf(List<Inspector.Node> roots) {
    return HierarchyXml.of(roots, displays.main());
  }
}
