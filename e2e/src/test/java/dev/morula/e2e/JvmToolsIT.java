package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.Location;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedDevice.class)
class JvmToolsIT {
  private static final Path APP = Path.of("target/apks/desk.apk");
  private static final Path SOURCES = Path.of("src/test/apps/desk/java");

  private TestDevice device;

  @BeforeEach
  void install(TestDevice shared) throws IOException {
    device = shared;
    device.reset();
    device.adb("install", "-r", APP.toString());
  }

  @AfterEach
  void uninstall() throws IOException {
    device.shell("pm uninstall test.desk");
  }

  private static int lineOf(String code) throws IOException {
    List<String> lines = Files.readAllLines(SOURCES.resolve("test/desk/Main.java"));
    return 1
        + IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(code))
            .findFirst()
            .orElseThrow();
  }

  @Test
  void aDebuggerStopsAtALineOfOnCreate() throws Exception {
    device.shell("am set-debug-app -w test.desk; am start -n test.desk/.Main");
    await("the app to wait")
        .until(
            () -> device.shell("logcat -d"),
            log -> log.contains("test.desk is waiting for a debugger"));
    String port = device.adb("forward", "tcp:0", "jdwp:" + device.pidOf("test.desk")).strip();
    AttachingConnector socket =
        Bootstrap.virtualMachineManager().attachingConnectors().stream()
            .filter(connector -> connector.name().equals("com.sun.jdi.SocketAttach"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> address = socket.defaultArguments();
    address.get("hostname").setValue("127.0.0.1");
    address.get("port").setValue(port);
    VirtualMachine app = socket.attach(address);
    ClassPrepareRequest loading = app.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter("test.desk.Main");
    loading.enable();

    int line = lineOf("field.setSingleLine()");
    ReferenceType main = next(app, ClassPrepareEvent.class).referenceType();
    app.eventRequestManager()
        .createBreakpointRequest(main.locationsOfLine(line).getFirst())
        .enable();
    app.resume();
    Location stop = next(app, BreakpointEvent.class).location();
    assertThat(stop.method().name() + " " + stop.sourceName() + ":" + stop.lineNumber())
        .isEqualTo("onCreate Main.java:" + line);
    app.dispose();
    device.awaitFocusOn("test.desk");
    device.adb("forward", "--remove-all");
  }

  private static <T> T next(VirtualMachine app, Class<T> type) throws InterruptedException {
    return type.cast(app.eventQueue().remove(60_000).iterator().next());
  }

  @Test
  void aProfileIsAFlightRecording(@TempDir Path folder) throws IOException {
    device.shell("am start -W -n test.desk/.Main");
    device.shell("am profile start test.desk /data/local/tmp/desk.jfr; am profile stop test.desk");
    Path file = folder.resolve("desk.jfr");
    device.adb("pull", "/data/local/tmp/desk.jfr", file.toString());
    assertThat(RecordingFile.readAllEvents(file))
        .filteredOn(event -> event.getEventType().getName().equals("jdk.JVMInformation"))
        .extracting(event -> Long.toString(event.getLong("pid")))
        .containsOnly(device.pidOf("test.desk"));
  }

  @Test
  @Tag("slow")
  void coverageNamesLinesThatRanAndLinesThatDidNot(@TempDir Path output) throws Exception {
    new Instrumented(device, APP, Path.of("target/apks/desk-test.apk"))
        .throughMorula(
            output,
            "--class",
            "test.desk.test.DeskTest#passesOnASecondActivity",
            "--coverage",
            "--sources",
            SOURCES.toString());
    assertThat(output.resolve("coverage/test.desk/Main.java.html"))
        .content()
        .contains("class=\"fc\" id=\"L" + lineOf("field.setSingleLine()") + "\"")
        .contains("class=\"nc\" id=\"L" + lineOf("presentation.show()") + "\"");
    assertThat(output.resolve("coverage/jacoco.xml"))
        .content()
        .contains("test/desk/Assistant")
        .doesNotContain("DeskTest");
  }

  @Test
  void aTraceOfAStartHasBothProcessesAndTheCallsBetweenThem(@TempDir Path folder)
      throws IOException {
    Path trace = folder.resolve("trace.json");
    assertThat(
            device
                .cli
                .run("trace", "start", "test.desk", "--out", trace.toString())
                .successfulOutput())
        .containsSubsequence("test.desk: specialized", "test.desk: first frame");
    assertThat(trace)
        .content()
        .contains("system_server", "bindApplication", "attachApplication", "\"ph\":\"f\"");
    device.cli.run("trace", "boot").assertRefusedFor("The device is running");
  }
}
