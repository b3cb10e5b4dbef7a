package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import dev.morula.device.internal.Images;
import dev.morula.image.Progress;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.UserCache;
import dev.morula.protocol.host.Landlock;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an app cannot reach on a device that was started with {@code --sandbox}. */
class SandboxIT {
  private static final String SECRET = "the user's secret";

  @TempDir static Path folder;
  private static Path privateFolder;
  private static Path secret;
  private static Device device;
  private static Stranger app;

  @BeforeAll
  static void boot() throws IOException {
    privateFolder = Files.createTempDirectory(UserCache.userHome(), ".morula-test");
    secret = Files.writeString(privateFolder.resolve("secret"), SECRET);
    device = Device.at(folder.resolve("device"));
    ProcessBuilder up =
        new Cli(device.home(), folder).command("up", "--detach", "--port", "0", "--sandbox");
    up.environment().put("API_TOKEN", SECRET);
    Cli.run(up).successfulOutput();
    app = Stranger.installOn(device);
  }

  @AfterAll
  static void stop() throws IOException {
    FileTrees.delete(privateFolder);
    device.stop();
    assertThat(new DeviceFolder(device.home()).run().root()).doesNotExist();
  }

  @Test
  void javaReadsNoFileOfTheUsers() throws IOException {
    assertThat(app.tries("read", secret)).contains("Permission denied");
    assertThat(app.tries("read", "/proc/self/root" + secret)).contains("Permission denied");
    assertThat(app.tries("read", "/proc/self/environ"))
        .contains("MORULA_CACHE")
        .doesNotContain(SECRET);
    long init = device.status().orElseThrow().pid();
    for (long pid : List.of(init, ProcessHandle.current().pid())) {
      assertThat(app.tries("read", "/proc/" + pid + "/environ")).contains("Permission denied");
    }
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + init + "/task"))) {
      Path spawner =
          threads.filter(thread -> nameOf(thread).equals("spawner")).findFirst().orElseThrow();
      assertThat(app.tries("read", spawner.resolve("mem"))).contains("Permission denied");
    }
  }

  private static String nameOf(Path thread) {
    try {
      return Files.readString(thread.resolve("comm")).strip();
    } catch (IOException ended) {
      return "";
    }
  }

  @Test
  void noProgramReadsItEither() throws IOException {
    assertThat(app.tries("exec", "cat " + secret)).contains("No such file");
    assertThat(app.tries("host-exec", secret)).contains("Permission denied");
    Path skeleton = new DeviceFolder(device.home()).run().root().resolve("rootfs/out");
    assertThat(app.tries("link", skeleton + ">" + privateFolder)).isEqualTo("linked");
    assertThat(app.tries("exec", "cat /out/secret")).contains("No such file");
  }

  @Test
  void initFollowsNoLinkOutOfTheDevice() throws IOException {
    Path properties = device.home().resolve("data/property");
    FileTrees.delete(properties);
    Files.createSymbolicLink(properties, privateFolder);
    try {
      assertThat(device.shell("setprop persist.a 1").err()).contains("Permission denied");
      assertThat(privateFolder.toFile().list()).containsExactly("secret");
    } finally {
      Files.delete(properties);
    }
  }

  @Test
  void onlyTheDevicesStorageCanBeWritten() throws IOException {
    ImageFolder image = Images.obtain(Progress.NONE);
    for (Path file :
        List.of(
            secret,
            folder.resolve("new"),
            device.home().resolve("format"),
            image.buildProp(),
            image.dexCache().resolve("new"),
            Path.of(System.getProperty("java.home"), "release"))) {
      // Spelled so that only the kernel refuses it, and not the device's own rule for /system.
      assertThat(app.tries("write", "/." + file)).as(file.toString()).contains("Permission denied");
    }
    assertThat(app.tries("read", image.buildProp())).contains("ro.build.version.sdk");
    assertThat(app.tries("write", "/data/data/test.stranger/own")).isEqualTo("written");
  }

  @Test
  void whatItTranslatesStaysOnTheDeviceAndOutOfSnapshots() throws IOException {
    // The image's cache may have this app from another test, but not its dex as a file of its own.
    Path unseen = device.home().resolve("data/local/tmp/unseen.dex");
    try (var apk = FileSystems.newFileSystem(Stranger.APK)) {
      Files.copy(apk.getPath("classes.dex"), unseen);
    }
    Path shared = Images.obtain(Progress.NONE).dexCache();
    String[] before = shared.toFile().list();
    String path = String.join(":", Collections.nCopies(3, unseen.toString()));
    assertThat(device.shell("CLASSPATH=" + path + " app_process / test.stranger.Attempts").err())
        .contains("NoSuchMethodException");
    assertThat(new DeviceFolder(device.home()).dalvikCache()).isNotEmptyDirectory();
    assertThat(shared.toFile().list()).containsExactlyInAnyOrder(before);

    device.snapshots().save("s");
    assertThat(device.home().resolve("snapshots/s/data/dalvik-cache")).doesNotExist();
    device.snapshots().restore("s");
    assertThat(app.tries("read", secret)).contains("Permission denied");
    assertThat(app.tries("write", "/data/data/test.stranger/own")).isEqualTo("written");
  }

  @Test
  void noProcessOutsideGetsASignal() throws IOException {
    assumeTrue(Landlock.ofThisKernel().confinesSignals(), "This kernel cannot confine signals");
    Process bystander = new ProcessBuilder("cat").start();
    try {
      assertThat(app.tries("signal", bystander.pid())).isEqualTo("false");
      assertThat(bystander.isAlive()).isTrue();
    } finally {
      bystander.destroyForcibly();
    }
  }

  @Test
  void theJavaApiAsksForItToo(@TempDir Path home) throws IOException {
    Device other = Device.at(home);
    other.start(StartOptions.DEFAULTS.withAdbPort(0).withSandbox());
    try {
      assertThat(Stranger.installOn(other).tries("read", secret)).contains("Permission denied");
    } finally {
      other.stop();
    }
  }
}
