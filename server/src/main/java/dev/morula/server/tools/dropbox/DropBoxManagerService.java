package dev.morula.server.tools.dropbox;

import android.content.Context;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.core.Faults;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** Publishes the drop box. It starts before the activity manager, which fills it. */
public final class DropBoxManagerService extends SystemService {
  private final DropBox dropBox;

  public DropBoxManagerService(SystemContext system) {
    super(system);
    dropBox =
        new DropBox(
            system.folder().data().resolve("system/dropbox"), DeviceClock::currentTimeMillis);
  }

  @Override
  public void onStart() {
    getLocalService(Faults.class).addListener(dropBox::addFault);
    publishLocalService(DropBox.class, dropBox);
    publishBinderService(
        Context.DROPBOX_SERVICE,
        new DropBoxFacade(dropBox, getLocalService(PackageRegistry.class)));
    publishDump("dropbox", this::dump);
  }

  /** {@code dumpsys dropbox [--print] [TAG]}. */
  private void dump(PrintWriter out, List<String> args) {
    boolean print = args.contains("--print") || args.contains("-p");
    List<String> tags = args.stream().filter(arg -> !arg.startsWith("-")).toList();
    List<DropBox.Entry> entries = dropBox.after(0);
    out.println(
        "Drop box contents: "
            + entries.size()
            + " entries\nMax entries: "
            + DropBox.MAX_ENTRIES
            + "\n");
    for (DropBox.Entry entry : entries) {
      if (tags.isEmpty() || tags.contains(entry.tag())) {
        String text = read(entry);
        String time =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss")
                .format(Instant.ofEpochMilli(entry.time()).atZone(ZoneId.systemDefault()));
        String heading = time + " " + entry.tag() + " (text, " + text.length() + " bytes)";
        out.println(print ? "=".repeat(40) + "\n" + heading + "\n" + text : heading);
      }
    }
  }

  static String read(DropBox.Entry entry) {
    try {
      return new String(Files.readAllBytes(entry.file()), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException("Cannot read " + entry.file() + ": " + e, e);
    }
  }
}
