package dev.morula.server.am;

import android.app.IApplicationThread;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Dump;
import dev.morula.server.process.Importance;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.process.Timeouts;
import dev.morula.server.task.TaskDump;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** {@code dumpsys activity [SECTION]}. */
record ActivityDump(ActivityManagerParts parts) implements Dump {
  private static final List<String> SECTIONS =
      List.of(
          "intents", "broadcasts", "providers", "services", "recents", "activities", "processes");
  private static final Duration APP_DUMP_TIMEOUT = Timeouts.ofSeconds(2);

  @Override
  public void dump(PrintWriter out, List<String> args) {
    List<String> words = args.stream().filter(arg -> !arg.startsWith("-")).toList();
    String section = words.isEmpty() ? null : words.getFirst();
    if (section == null) {
      SECTIONS.forEach(name -> out.println(render(name, "") + "-".repeat(79)));
    } else if (section.equals("top")) {
      parts
          .loop()
          .call(parts.localServices().get(TaskDump.class)::tops)
          .forEach(top -> dumpFromApp(top, out));
    } else {
      out.print(render(section, words.size() > 1 ? words.get(1) : ""));
    }
  }

  /** The text is made on the loop and written off it, since the reader may be slow. */
  private String render(String section, String filter) {
    TaskDump tasks = parts.localServices().get(TaskDump.class);
    Consumer<PrintWriter> dump =
        switch (section) {
          case "a", "activities" -> tasks::activities;
          case "r", "recents" -> tasks::recents;
          case "p", "processes" -> this::processes;
          case "s", "services" -> out -> parts.services().dump(out, filter);
          case "i", "intents" -> parts.pendingIntents()::dump;
          case "exit-info" -> out -> parts.processes().exits().dump(out, filter);
          case "b", "broadcasts" -> parts.broadcasts()::dump;
          case "prov", "providers" -> parts.providers()::dump;
          default -> throw Unsupported.of("dumpsys activity " + section);
        };
    var text = new StringWriter();
    parts.loop().run(() -> dump.accept(new PrintWriter(text)));
    return text.toString();
  }

  private void processes(PrintWriter out) {
    out.println("ACTIVITY MANAGER RUNNING PROCESSES (dumpsys activity processes)");
    out.println("  All known processes:");
    for (ProcessRecord process : parts.processes().all()) {
      Importance importance = parts.processes().importanceOf(process);
      out.println(
          "  "
              + (process.isSystemServer() ? "*PERS*" : "*APP*")
              + " UID "
              + process.uid()
              + " "
              + process);
      out.println("    packageList={" + String.join(", ", process.packages()) + "}");
      out.println("    pid=" + process.pid() + " starting=" + !process.isAttached());
      out.println(
          "    oom adj: cur="
              + importance.oomAdj()
              + " ("
              + importance.label()
              + ") curProcState="
              + importance.processState());
    }
  }

  /** The activity describes itself, with its views, through a pipe. */
  private static void dumpFromApp(TaskDump.TopActivity top, PrintWriter out) {
    out.println(top.heading());
    IApplicationThread thread = top.thread();
    if (thread == null) {
      return;
    }
    try {
      ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
      var text =
          new FutureTask<>(
              () -> {
                try (var in = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
                  return new String(in.readAllBytes(), StandardCharsets.UTF_8);
                }
              });
      Thread.ofPlatform().daemon().name("ActivityDump").start(text);
      try (ParcelFileDescriptor writeEnd = pipe[1]) {
        thread.dumpActivity(writeEnd, top.token(), "    ", new String[0]);
      }
      out.println(text.get(APP_DUMP_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS));
    } catch (IOException | RemoteException | ExecutionException | TimeoutException e) {
      out.println("    Failure while dumping the activity: " + e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
