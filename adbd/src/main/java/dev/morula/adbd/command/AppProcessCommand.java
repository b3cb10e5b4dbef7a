package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import dev.morula.protocol.ApiLevel;
import dev.morula.protocol.CommandClient;
import dev.morula.protocol.SpawnRequest;
import dev.morula.protocol.launch.JvmOptions;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;

/** {@code CLASSPATH=APK app_process FOLDER CLASS ARGUMENTS}. */
record AppProcessCommand(Init init) {
  private static final String MAIN_CLASS = "dev.morula.runtime.zygote.AppProcess";
  private static final String CLASS_PATH_OPTION = "-Djava.class.path=";
  private static final Duration RETRY_PAUSE = Duration.ofMillis(5);

  int run(Call call) throws IOException, InterruptedException {
    String classPath = call.environment().get("CLASSPATH");
    List<String> words = call.args();
    if (!words.isEmpty() && words.getFirst().startsWith(CLASS_PATH_OPTION)) {
      classPath = words.getFirst().substring(CLASS_PATH_OPTION.length());
      words = words.subList(1, words.size());
    }
    if (words.size() < 2 || words.get(0).startsWith("-") || words.get(1).startsWith("-")) {
      return call.fail("usage: CLASSPATH=FILE app_process FOLDER CLASS [ARGUMENT...]");
    }
    // Scripts pass what 'pm path' prints, and ART skips the entry "package".
    List<Path> files = new ArrayList<>();
    for (String entry : classPath.split(":", 0)) {
      if (entry.startsWith("/")) {
        files.add(call.readable(entry));
      }
    }
    List<String> arguments = new ArrayList<>(List.of(JvmOptions.classPath(files)));
    arguments.addAll(words.subList(1, words.size()));
    int uid = Users.current(call, init.properties());
    Init.Program program =
        init.startProgram(
            new SpawnRequest("app_process", uid, ApiLevel.SDK, MAIN_CLASS, arguments));
    try {
      relay(init, program, uid, call.streams());
      return program.exit().get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("A process ends with a status", e);
    } finally {
      init.kill(program);
    }
  }

  /** Joins a program to the streams until it ends. */
  static void relay(Init init, Init.Program program, int uid, Streams streams)
      throws IOException, InterruptedException {
    Path socket = init.device().run().programSocket(program.pid());
    while (!program.exit().isDone()) {
      try {
        CommandClient.call(
            socket, "main", uid, List.of(), streams.in(), streams.out(), streams.err());
      } catch (EOFException | SocketException notYetOrNoLonger) {
        Thread.sleep(RETRY_PAUSE);
      }
    }
  }
}
