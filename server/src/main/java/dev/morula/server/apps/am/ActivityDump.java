package dev.morula.server.apps.am;

import android.app.IApplicationThread;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.intent.PendingIntents;
import dev.morula.server.apps.process.AppDump;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.provider.ContentProviders;
import dev.morula.server.apps.service.ServiceRequests;
import dev.morula.server.core.Dump;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.atm.TaskDump;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;

/** {@code dumpsys activity [SECTION]}. */
record ActivityDump(
    Loop loop,
    ProcessList processes,
    TaskDump tasks,
    ServiceRequests services,
    Broadcasts broadcasts,
    ContentProviders providers,
    PendingIntents pendingIntents)
    implements Dump {
  private static final List<String> SECTIONS =
      List.of(
          "intents", "broadcasts", "providers", "services", "recents", "activities", "processes");

  @Override
  public void dump(PrintWriter out, List<String> args) {
    List<String> words = args.stream().filter(arg -> !arg.startsWith("-")).toList();
    String section = words.isEmpty() ? null : words.getFirst();
    if (section == null) {
      SECTIONS.forEach(name -> out.println(render(name, "") + "-".repeat(79)));
    } else if (section.equals("views")) {
      out.print(loop.call(tasks::front).views());
    } else if (section.equals("top")) {
      loop.call(tasks::tops).forEach(top -> dumpFromApp(top, out));
    } else {
      out.print(render(section, words.size() > 1 ? words.get(1) : ""));
    }
  }

  /** The text is made on the loop and written off it, since the reader may be slow. */
  private String render(String section, String filter) {

    Consumer<PrintWriter> dump =
        switch (section) {
          case "a", "activities" -> tasks::activities;
          case "r", "recents" -> tasks::recents;
          case "p", "processes", "o", "oom", "lru" -> this::processes;
          case "s", "services" -> out -> services.dump(out, filter);
          case "i", "intents" -> pendingIntents::dump;
          case "exit-info" -> out -> processes.exits().dump(out, filter);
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
    if (thread != null) {
      out.println(
          AppDump.read(pipe -> thread.dumpActivity(pipe, top.token(), "    ", new String[0])));
    }
  }
}
