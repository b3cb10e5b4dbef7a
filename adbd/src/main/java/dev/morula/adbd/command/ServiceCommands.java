package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import dev.morula.protocol.CommandClient;
import dev.morula.protocol.CommandRequest;
import dev.morula.protocol.ServiceAddress;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;

/** {@code cmd}, {@code dumpsys} and {@code service}. */
record ServiceCommands(Init init) {
  private static final Duration BOOT_LIMIT = Duration.ofSeconds(60);
  private static final Duration RETRY_PAUSE = Duration.ofMillis(200);

  /** What Android's {@code cmd} exits with when it cannot reach the service. */
  private static final int UNREACHABLE = 20;

  /** Runs {@code cmd}, with these words before the call's own. */
  int cmd(Call call, List<String> prefix) throws IOException, InterruptedException {
    List<String> words = Stream.concat(prefix.stream(), call.args().stream()).toList();
    if (words.isEmpty()) {
      call.fail("No service specified; use -l to list all running services");
      return UNREACHABLE;
    }
    if (words.equals(List.of("-l"))) {
      return listRunning(call);
    }
    return send(call, CommandRequest.Kind.SHELL_COMMAND, words);
  }

  int dumpsys(Call call) throws IOException, InterruptedException {
    if (call.args().equals(List.of("-l"))) {
      return listRunning(call);
    }
    if (!call.args().isEmpty()) {
      return send(call, CommandRequest.Kind.DUMP, call.args());
    }
    listRunning(call);
    for (String name : init.services().list().keySet()) {
      call.println("-".repeat(79) + "\nDUMP OF SERVICE " + name + ":");
      send(call, CommandRequest.Kind.DUMP, List.of(name));
    }
    return 0;
  }

  int service(Call call) throws IOException, InterruptedException {
    List<String> args = call.args();
    if (args.equals(List.of("list"))) {
      SortedMap<String, ServiceAddress> services = init.services().list();
      call.println("Found " + services.size() + " services:");
      int number = 0;
      for (Map.Entry<String, ServiceAddress> service : services.entrySet()) {
        call.println(
            number++ + "\t" + service.getKey() + ": [" + service.getValue().descriptor() + "]");
      }
      return 0;
    }
    if (args.size() == 2 && args.getFirst().equals("check")) {
      call.println(
          "Service "
              + args.get(1)
              + (init.services().check(args.get(1)) == null ? ": not found" : ": found"));
      return 0;
    }
    // IAlarmManager.setTimeZone, by which Appium and older scripts set the zone.
    if (args.size() == 5 && args.subList(0, 4).equals(List.of("call", "alarm", "3", "s16"))) {
      return call.run(List.of("cmd", "alarm", "set-timezone", args.getLast()), ".");
    }
    return call.fail("only 'list', 'check SERVICE' and 'call alarm 3 s16 ZONE' are supported");
  }

  private int listRunning(Call call) throws IOException {
    call.println("Currently running services:");
    for (String name : init.services().list().keySet()) {
      call.println("  " + name);
    }
    return 0;
  }

  private int send(Call call, CommandRequest.Kind kind, List<String> words)
      throws IOException, InterruptedException {
    var request =
        new CommandRequest(
            kind,
            words.getFirst(),
            Users.current(call, init.properties()),
            words.subList(1, words.size()));
    Streams streams = call.streams();
    try (CommandClient client = connect()) {
      return client.run(request, streams.in(), streams.out(), streams.err());
    } catch (EOFException | SocketException e) {
      call.fail("Failure calling service " + request.service() + ": Broken pipe (32)");
      return UNREACHABLE;
    }
  }

  /** Waits for the boot. One that never completes may still be able to say why, so it is asked. */
  private CommandClient connect() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + BOOT_LIMIT.toNanos();
    while (true) {
      init.properties()
          .await(Init.BOOT_COMPLETED, "1", Duration.ofNanos(deadline - System.nanoTime()));
      try {
        return CommandClient.connect(init.device().run().commandSocket());
      } catch (IOException e) {
        if (System.nanoTime() - deadline >= 0) {
          throw new IOException(
              "system_server has not come up in " + BOOT_LIMIT.toSeconds() + " s", e);
        }
        // It has just died, and init is about to notice.
        init.properties().await(Init.BOOT_COMPLETED, "", RETRY_PAUSE);
      }
    }
  }
}
