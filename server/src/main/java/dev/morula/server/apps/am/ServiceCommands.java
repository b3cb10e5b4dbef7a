package dev.morula.server.apps.am;

import android.content.ComponentName;
import android.content.Intent;
import dev.morula.server.apps.service.ServiceRequests;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.packages.state.PackageRegistry;
import java.net.URISyntaxException;

/** The commands of {@code am} on services. */
record ServiceCommands(PackageRegistry registry, ServiceRequests services) {
  int startService(CommandLine line, boolean foreground) throws URISyntaxException {
    var options = new IntentOptions(registry.users(), "current");
    Intent intent = Intent.parseCommandArgs(line, options);
    line.getOutPrintWriter().println("Starting service: " + intent);
    ComponentName reply =
        services.start(intent, intent.getType(), foreground, Caller.current(), options.userId());
    String error =
        reply == null ? "Not found; no service started." : ServiceRequests.refusal(reply);
    if (error != null) {
      line.getErrPrintWriter().println("Error: " + error);
    }
    return error == null ? 0 : 255;
  }

  void stopService(CommandLine line) throws URISyntaxException {
    var options = new IntentOptions(registry.users(), "current");
    Intent intent = Intent.parseCommandArgs(line, options);
    line.getOutPrintWriter().println("Stopping service: " + intent);
    boolean stopped = services.stop(intent, intent.getType(), Caller.current(), options.userId());
    line.getErrPrintWriter()
        .println(stopped ? "Service stopped" : "Service not stopped: was not running.");
  }
}
