package dev.morula.server.tools.stats;

import android.app.IApplicationThread;
import android.os.Binder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.morula.server.apps.process.AppDump;
import dev.morula.server.apps.process.HostMemory;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Dump;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Publishes the dumps that account for processes, and the {@code processinfo} service. */
public final class AccountingService extends SystemService {
  /** Asks an app for its part of a dump. */
  private interface Question {
    void ask(IApplicationThread app, ParcelFileDescriptor pipe, String[] args)
        throws RemoteException;
  }

  private final Loop loop;
  private final ProcessList processes;

  public AccountingService(SystemContext system) {
    super(system);
    loop = system.loop();
    processes = getLocalService(ProcessList.class);
  }

  @Override
  public void onStart() {
    var stats = new ProcessStats(loop, pid -> new ProcFiles(pid).cpu());
    loop.run(
        () -> {
          processes.addListener(stats);
          processes
              .all()
              .forEach(process -> stats.ranked(process, processes.importanceOf(process)));
        });

    var dumps = new UsageDumps(loop, processes, stats, getLocalService(WakeLockStats.class));

    publishBinderService("processinfo", new ProcessInfoFacade(loop, processes));
    publishDumpService("meminfo", new MemoryDump(loop, processes, new HostMemory()));
    publishDumpService("cpuinfo", onLoop(dumps::cpu));
    publishDump("procstats", onLoop(dumps::processStates));
    publishDump("batterystats", onLoop(dumps::battery));
    publishDumpService("gfxinfo", fromApps("Graphics", IApplicationThread::dumpGfxInfo));
    publishDumpService("dbinfo", fromApps("Database", IApplicationThread::dumpDbInfo));
  }

  /** On Android such a dump is a Binder of its own, so {@code service list} shows it. */
  private void publishDumpService(String name, Dump dump) {
    publishDump(name, dump);
    ServiceManager.addService(name, new Binder());
  }

  /** The text is made on the loop and written off it, since the reader may be slow. */
  private Dump onLoop(Dump dump) {
    return (out, args) -> {
      var text = new StringWriter();
      loop.run(() -> dump.dump(new PrintWriter(text), args));
      out.print(text);
    };
  }

  private Dump fromApps(String subject, Question question) {
    return (out, args) -> {
      List<ProcessRecord> chosen = MemoryDump.chosen(loop.call(processes::all), args);
      out.println(
          chosen.isEmpty()
              ? "No process found for: " + args
              : "Applications " + subject + " Info:");
      for (ProcessRecord process : chosen) {
        IApplicationThread app = loop.<@Nullable IApplicationThread>call(process::thread);
        if (app != null && !process.isSystemServer()) {
          out.println(
              "\n** "
                  + subject
                  + " info for pid "
                  + process.pid()
                  + " ["
                  + process.name()
                  + "] **");
          out.println(AppDump.read(pipe -> question.ask(app, pipe, args.toArray(String[]::new))));
        }
      }
    };
  }
}
