package dev.morula.server.apps.am;

import android.content.Intent;
import dev.morula.server.apps.broadcast.Audience;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.BroadcastResult;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import dev.morula.server.core.Worker;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.util.concurrent.CompletableFuture;

/** The commands of {@code am} that send a broadcast and wait for its end. */
record BroadcastCommands(Loop loop, PackageRegistry registry, Broadcasts broadcasts) {
  void broadcast(CommandLine line) throws URISyntaxException {
    var options = new IntentOptions(registry.users(), "all");
    Intent intent =
        Intent.parseCommandArgs(line, options).addFlags(Intent.FLAG_RECEIVER_FROM_SHELL);
    PrintWriter out = line.getOutPrintWriter();
    out.println("Broadcasting: " + intent);
    out.flush();
    var done = new CompletableFuture<BroadcastResult>();
    var broadcast =
        new Broadcast(
            intent,
            intent.getType(),
            Caller.current().uid(),
            Audience.of(options.userId(), options.receiverPermissions),
            /* ordered= */ true,
            /* sticky= */ false,
            BroadcastResult.NONE,
            done::complete);
    loop.run(() -> broadcasts.send(broadcast));
    if (!options.waits) {
      out.println("Broadcast sent without waiting for result");
      return;
    }
    BroadcastResult result = done.join();
    out.println(
        "Broadcast completed: result="
            + result.code()
            + (result.data() == null ? "" : ", data=\"" + result.data() + "\"")
            + (result.extras() == null ? "" : ", extras: " + result.extras()));
  }

  void awaitIdle(PrintWriter out) {
    var idle = new CompletableFuture<Void>();
    loop.run(() -> broadcasts.whenIdle(() -> idle.complete(null)));
    idle.join();
    out.println("All broadcast queues are idle!");
  }

  /** Init asks for this before it ends the processes, and does not wait long. */
  void announceShutdown() {
    if (!Caller.current().isSystem()) {
      throw new IllegalArgumentException("Only init announces a shutdown. Use reboot or reboot -p");
    }
    var heard = new CompletableFuture<Void>();
    var intent =
        new Intent(Intent.ACTION_SHUTDOWN)
            .addFlags(Intent.FLAG_RECEIVER_FOREGROUND | Intent.FLAG_RECEIVER_REGISTERED_ONLY);
    loop.run(() -> broadcasts.send(Broadcast.fromSystem(intent).then(() -> heard.complete(null))));
    heard.join();
    Worker.DISK.flush();
  }
}
