package dev.morula.server.am;

import android.app.IApplicationThread;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.Dump;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.process.Importance;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.process.Timeouts;
import dev.morula.server.provider.ContentProviders;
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
record ActivityDump(
    Loop loop,
    LocalServices services,
    ProcessList processes,
    ContentProviders providers,
    Broadcasts broadcasts)
    implements Dump {
  private static final List<String> SECTIONS =
      List.of("broadcasts", "providers", "recents", "activities", "processes");
  private static final Duration APP_DUMP_TIMEOUT = Timeouts.ofSeconds(2);

  @Override
  public void dump(PrintWriter out, List<String> args) {
    String section = args.stream().filter(arg -> !arg.startsWith("-")).findFirst().orElse(null);
    if (section == null) {
      SECTIONS.forEach(name -> out.println(render(name) + "-".repeat(79)));
    } else if (section.equals("top")) {
      loop.call(services.get(TaskDump.class)::tops).forEach(top -> dumpFromApp(top, out));
    } else {
      out.print(render(section));
    }
  }

  /** The text is made on the loop and written off it, since the reader may be slow. */
  private String render(String section) {
    TaskDump tasks = services.get(TaskDump.class);
    Consumer<PrintWriter> dump =
        switch (section) {
          case "a", "activities" -> tasks::activities;
          case "r", "recents" -> tasks::recents;
          case "p", "processes" -> this::processes;
          case "b", "broadcasts" -> broadcasts::dump;
          case "prov", "providers" -> providers::dump;
          default -> throw Unsupported.of("dumpsys activity " + section);
        };
    var text = new StringWriter();
    loop.run(() -> dump.accept(new PrintWriter(text)));
    return text.toString();
  }

  private void processes(PrintWriter out) {
    out.println("ACTIVITY MANAGER RUNNING PROCESSES (dumpsys activity processes)");
    out.println("  All known processes:");
    for (ProcessRecord process : processes.all()) {
      Importance importance = processes.importanceOf(process);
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
