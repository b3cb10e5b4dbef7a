package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each file of a stopped device, and of its snapshot, is damaged or removed in turn. */
class DamageIT {
  private static final long SEED = Long.getLong("seed", 1);

  /** What the device holds: a command that shows it, and the file whose loss may cost it. */
  private static final Map<String, String> FACTS =
      Map.of(
          "pm list packages -U test.desk", "data/app/.*test.desk.*",
          "pm list packages -U test.timers", "data/app/.*test.timers.*",
          "settings get secure token; settings get global a; settings get system b", "",
          "getprop persist.c; dumpsys deviceidle whitelist; cmd uimode night", "",
          "cat /data/data/test.desk/note", "data/data/test.desk/note",
          "cat /sdcard/note", "sdcard/note");

  @TempDir static Path folder;
  private static Device device;
  private static Path sound;
  private static final Map<String, String> expected = new HashMap<>();

  private final Random random = new Random(SEED);

  @BeforeAll
  static void fill() throws IOException {
    device = Device.at(folder.resolve("device"));
    start();
    for (String app : List.of("desk", "timers")) {
      device.install(Apk.read(Path.of("target/apks/" + app + ".apk")));
    }
    device.launch("test.desk");
    assertThat(
            device
                .shell(
                    """
        set -e; settings put secure token secret; settings put global a 1; settings put system b 2
        setprop persist.c 3; dumpsys deviceidle whitelist +dev.morula.launcher; cmd uimode night yes
        echo private > /data/data/test.desk/note; echo shared > /sdcard/note
        """)
                .exitCode())
        .isZero();
    device.snapshots().save("s");
    for (String command : FACTS.keySet()) {
      expected.put(command, device.shell(command).out());
    }
    device.stop();
    sound = folder.resolve("sound");
    FileTrees.copyInto(device.home(), sound);
  }

  @AfterEach
  void stop() throws IOException {
    device.stop();
  }

  private static void start() throws IOException {
    device.start(StartOptions.DEFAULTS.withAdbPort(0));
  }

  private static Stream<String> files(Predicate<String> wanted) throws IOException {
    try (Stream<Path> all = Files.walk(sound)) {
      return all
          .filter(Files::isRegularFile)
          .map(file -> sound.relativize(file).toString())
          .filter(wanted)
          .sorted()
          .toList()
          .stream();
    }
  }

  private void damage(String name) throws IOException {
    FileTrees.empty(device.home());
    FileTrees.copyInto(sound, device.home());
    Path file = device.home().resolve(name);
    byte[] content = Files.readAllBytes(file);
    int at = random.nextInt(Math.max(1, content.length));
    switch (content.length == 0 ? 0 : random.nextInt(3)) {
      case 0 -> Files.delete(file);
      case 1 -> Files.write(file, Arrays.copyOf(content, at));
      default -> {
        content[at] ^= (byte) (1 << random.nextInt(7));
        Files.write(file, content);
      }
    }
  }

  private static Map<Path, Integer> contents() throws IOException {
    Map<Path, Integer> hashes = new HashMap<>();
    try (Stream<Path> all = Files.walk(device.home())) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  private interface Step {
    void take() throws IOException;
  }

  private void bootsWithTheRestOrRefuses(String name, Step step) throws IOException {
    damage(name);
    Map<Path, Integer> before = contents();
    try {
      step.take();
    } catch (IOException refusal) {
      assertThat(refusal).hasMessageContaining(device.home().resolve(name).toString());
      assertThat(contents()).isEqualTo(before);
      return;
    }
    for (Map.Entry<String, String> fact : FACTS.entrySet()) {
      if (!name.replace("snapshots/s/", "").matches(fact.getValue())) {
        assertThat(device.shell(fact.getKey()).out()).isEqualTo(expected.get(fact.getKey()));
      }
    }
    assertThat(device.log()).doesNotContain("BOOT FAILURE", "FATAL EXCEPTION");
    device.stop();
  }

  @TestFactory
  @Tag("slow")
  Stream<DynamicTest> eachFileOfTheFolder() throws IOException {
    return files(name -> !name.startsWith("snapshots/"))
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> {
                      device.stop();
                      bootsWithTheRestOrRefuses(name, DamageIT::start);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> eachFileOfTheSnapshot() throws IOException {
    return files(name -> name.startsWith("snapshots/"))
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> {
                      device.stop();
                      bootsWithTheRestOrRefuses(
                          name,
                          () -> {
                            device.snapshots().restore("s");
                            start();
                          });
                    }));
  }

  @Test
  void aMendedFileIsNamedAndARefusedSnapshotLeavesTheDeviceRunning() throws IOException {
    damage("snapshots/s/sdcard/note");
    Files.writeString(device.home().resolve("data/system/packages.json"), "\n[{\"na");
    var cli = new Cli(device.home(), folder);
    assertThat(cli.run("up", "--detach", "--port", "0").err())
        .contains("packages.json was damaged, and is kept as packages.json.damaged-1");
    String before = device.shell("pidof system_server; pm list packages -3").out();
    cli.run("snapshot", "restore", "s").assertRefusedFor("snapshots/s/sdcard/note");
    assertThat(device.shell("pidof system_server; pm list packages -3").out())
        .isEqualTo(before)
        .contains("test.desk");
  }
}
