package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlinx.coroutines.BuildersKt;
import maestro.Maestro;
import maestro.android.AndroidDeviceConnection;
import maestro.drivers.AndroidDriver;
import maestro.orchestra.MaestroCommand;
import maestro.orchestra.Orchestra;
import maestro.orchestra.yaml.YamlCommandReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedDevice.class)
@Tag("slow")
class MaestroIT {
  private static final String FLOW =
      """
      appId: io.appium.android.apis
      ---
      - launchApp
      - tapOn: App
      - tapOn: Alert Dialogs
      - tapOn: Text Entry dialog
      - tapOn:
          id: username_edit
      - inputText: Ada
      - assertVisible: Ada
      - tapOn: Cancel
      - assertNotVisible: Ada
      - back
      - assertVisible: Action Bar
      """;

  @Test
  void aFlowPassesOnApiDemos(TestDevice device, @TempDir Path folder) throws IOException {
    device.reset();
    Path flow = Files.writeString(folder.resolve("flow.yaml"), FLOW);
    // Maestro signs with the adb key in the user's home, so it gets a JVM with the test's.
    Path home = device.adb.publicKey().getParent().getParent();
    var command =
        new ProcessBuilder(
            JvmOptions.java().toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + home,
            Flow.class.getName(),
            Integer.toString(device.cli.status("adbPort")),
            flow.toString());
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));

    assertThat(Cli.run(command).successfulOutput()).contains("success=true");
    // The driver's Netty asks for its native transport, and does without.
    assertThat(device.shell("dumpsys unsupported").lines())
        .allMatch(line -> line.contains("netty"));
  }

  /** What Maestro's command line does with a flow. */
  static final class Flow {
    private static final int DRIVER_PORT = 7001;

    private Flow() {}

    public static void main(String[] args) throws Exception {
      AndroidDeviceConnection connection =
          AndroidDeviceConnection.Companion.open(
              "127.0.0.1", Integer.parseInt(args[0]), DRIVER_PORT);
      try (Maestro maestro =
          Maestro.Companion.android(withDefaults(AndroidDriver.class, connection), true)) {
        Orchestra orchestra = withDefaults(Orchestra.class, maestro);
        List<MaestroCommand> commands = YamlCommandReader.INSTANCE.readCommands(Path.of(args[1]));
        Orchestra.FlowResult result =
            BuildersKt.runBlocking(
                EmptyCoroutineContext.INSTANCE, (_, next) -> orchestra.runFlow(commands, next));
        System.out.println("success=" + result.getSuccess());
      } catch (Exception e) {
        e.printStackTrace(System.out);
      }
      System.exit(0);
    }

    /**
     * Kotlin's constructor for default arguments ends with a mask of those left out, and a marker.
     */
    private static <T> T withDefaults(Class<T> type, Object first)
        throws ReflectiveOperationException {
      Constructor<?> constructor =
          Stream.of(type.getConstructors())
              .max(Comparator.comparingInt(Constructor::getParameterCount))
              .orElseThrow();
      Object[] arguments =
          Stream.of(constructor.getParameterTypes())
              .map(
                  parameter ->
                      java.lang.reflect.Array.get(
                          java.lang.reflect.Array.newInstance(parameter, 1), 0))
              .toArray();
      arguments[0] = first;
      arguments[arguments.length - 2] = ~1;
      return type.cast(constructor.newInstance(arguments));
    }
  }
}
