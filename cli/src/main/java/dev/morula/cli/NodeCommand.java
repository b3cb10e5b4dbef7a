package dev.morula.cli;

import dev.morula.cli.grid.Server;
import dev.morula.device.Device;
import dev.morula.device.DeviceStatus;
import dev.morula.device.StartOptions;
import dev.morula.protocol.launch.JvmOptions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "node",
    description = "Boot the device, and offer it to a Selenium Grid as an Appium node.")
final class NodeCommand extends Subcommand {
  @Option(
      names = "--selenium",
      required = true,
      paramLabel = "JAR",
      description = "Selenium's server jar, or a class path that holds it.")
  String selenium = "";

  @Option(
      names = "--appium",
      paramLabel = "PROGRAM",
      description = "Appium, with its UiAutomator2 driver. Default: appium.")
  String appium = "appium";

  @Parameters(
      paramLabel = "GRID_OPTION",
      description = "Selenium's own options for the node, after --, such as --hub http://hub:4444.")
  List<String> gridOptions = new ArrayList<>();

  @Override
  int run(Device device) throws IOException {
    if (!selenium.contains(File.pathSeparator) && !Files.isRegularFile(Path.of(selenium))) {
      throw new NoSuchFileException(selenium);
    }
    DeviceStatus status;
    try (ProgressBar progress = progressBar()) {
      status = device.start(StartOptions.DEFAULTS.withAdbPort(0).withProgress(progress));
    }
    try (Server server =
            Server.appium(
                new ProcessBuilder(appium), status.adbPort(), device.home().resolve("appium.log"));
        Server node = startNode(device.home(), server.url())) {
      println("The node is up at " + node.url() + ". To see its device: " + status.viewerUrl());
      Thread.ofPlatform().daemon().start(() -> stopWith(server, node, device));
      device.awaitStop();
      if (server.onExit().isDone() || node.onExit().isDone()) {
        throw new IOException("Appium or Selenium has ended. Their logs are in " + device.home());
      }
    }
    return 0;
  }

  /** The node listens on loopback, unless the user names a host for it. */
  private Server startNode(Path home, URI appiumUrl) throws IOException {
    String relay =
        """
        [node]
        detect-drivers = false

        [relay]
        url = "%s"
        status-endpoint = "/status"
        configs = ["1", '{"platformName": "Android", "appium:automationName": "UiAutomator2"}']
        """
            .formatted(appiumUrl);
    Path config = Files.writeString(home.resolve("node.toml"), relay);
    String host = optionOr("--host", "127.0.0.1");
    String port = optionOr("--port", Integer.toString(Server.freePort()));
    List<String> command =
        new ArrayList<>(
            List.of(
                JvmOptions.java().toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                selenium,
                "org.openqa.selenium.grid.Main",
                "node",
                "--config",
                config.toString()));
    command.addAll(gridOptions);
    return new Server(
        new ProcessBuilder(command),
        URI.create("http://" + host + ":" + port),
        home.resolve("node.log"));
  }

  private String optionOr(String name, String otherwise) {
    int index = gridOptions.indexOf(name);
    if (index >= 0 && index + 1 < gridOptions.size()) {
      return gridOptions.get(index + 1);
    }
    gridOptions.addAll(List.of(name, otherwise));
    return otherwise;
  }

  private static void stopWith(Server appium, Server node, Device device) {
    CompletableFuture.anyOf(appium.onExit(), node.onExit()).join();
    try {
      device.stop();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
