package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.adbd.Adb;
import dev.morula.cli.grid.Server;
import dev.morula.image.fetch.MavenArtifacts;
import dev.morula.protocol.launch.JvmOptions;
import eu.maveniverse.maven.mima.context.Context;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class GridIT {
  private static final Path LOGS = Path.of("target", "logs");

  @Test
  void twoNodesRunASuiteInParallel(@TempDir Path folder) throws Exception {
    String selenium = selenium();
    List<Cli> nodes = new ArrayList<>();
    List<Process> commands = new ArrayList<>();
    List<String> bus =
        List.of(
            "--publish-events",
            "tcp://127.0.0.1:" + Server.freePort(),
            "--subscribe-events",
            "tcp://127.0.0.1:" + Server.freePort());
    try (var adb = new Adb(folder.resolve("user"));
        Server hub = hub(selenium, bus)) {
      adb.run("start-server");
      try {
        for (String name : List.of("first", "second")) {
          nodes.add(new Cli(folder.resolve(name), adb.publicKey().getParent()));
          ProcessBuilder node =
              nodes
                  .getLast()
                  .command(
                      "node", "--selenium", selenium, "--appium", Appium.PROGRAM.toString(), "--");
          node.command().addAll(bus);
          commands.add(
              Appium.prepare(node, adb)
                  .redirectErrorStream(true)
                  .redirectOutput(LOGS.resolve(name + "-node.txt").toFile())
                  .start());
        }
        await("both nodes")
            .atMost(Duration.ofMinutes(4))
            .until(() -> status(hub), status -> status.split("\"UP\"", -1).length == 3);
        assertThat(runTogether(hub.url(), "Graphics", "Text")).hasSize(2);
      } finally {
        for (Cli node : nodes) {
          node.run("down");
        }
        commands.forEach(command -> command.onExit().join());
      }
    }
  }

  /** Each test waits for the other in the middle. Returns the devices that they ran on. */
  private static Set<String> runTogether(URI grid, String... screens) throws Exception {
    var together = new CyclicBarrier(screens.length);
    List<Callable<String>> tests = new ArrayList<>();
    for (String screen : screens) {
      tests.add(
          () -> {
            try (var appium = new Appium(grid)) {
              appium.click(appium.findText(screen));
              together.await(4, TimeUnit.MINUTES);
              appium.findText(screen.equals("Text") ? "Linkify" : "Arcs");
              return appium
                  .capabilities
                  .toString()
                  .replaceFirst(".*deviceUDID\":\"([^\"]+).*", "$1");
            }
          });
    }
    Set<String> devices = new HashSet<>();
    try (ExecutorService threads = Executors.newCachedThreadPool()) {
      for (Future<String> test : threads.invokeAll(tests)) {
        devices.add(test.get());
      }
    }
    return devices;
  }

  private static Server hub(String selenium, List<String> bus) throws IOException {
    int port = Server.freePort();
    var command =
        new ProcessBuilder(
            JvmOptions.java().toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            selenium,
            "org.openqa.selenium.grid.Main",
            "hub",
            "--host",
            "127.0.0.1",
            "--port",
            Integer.toString(port));
    command.command().addAll(bus);
    return new Server(
        command,
        URI.create("http://127.0.0.1:" + port),
        Files.createDirectories(LOGS).resolve("hub.txt"));
  }

  private static String status(Server hub) throws IOException {
    try (InputStream in = hub.url().resolve("/status").toURL().openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /**
   * Selenium's class path, apart from ours, since it and Maestro need different versions of Netty.
   */
  private static String selenium() throws DependencyResolutionException {
    try (Context maven = MavenArtifacts.open()) {
      var grid =
          new Dependency(
              new DefaultArtifact("org.seleniumhq.selenium:selenium-grid:4.48.0"), "runtime");
      var request =
          new DependencyRequest(new CollectRequest(grid, maven.remoteRepositories()), null);
      return maven
          .repositorySystem()
          .resolveDependencies(maven.repositorySystemSession(), request)
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toString())
          .collect(Collectors.joining(File.pathSeparator));
    }
  }
}
