package dev.morula.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.morula.device.internal.InitProcess;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The life of a device's processes, with the real init and a fake framework. */
@Timeout(60)
class DeviceProcessTest {
  @TempDir Path folder;
  private ImageFolder image;
  private Device device;

  @BeforeEach
  void makeAnImageOfTheTestClassPath() throws IOException {
    image = new ImageFolder(folder.resolve("image"));
    device = Device.at(folder.resolve("a long name with spaces ".repeat(6)));
    AtomicFiles.write(image.buildProp(), new byte[0]);
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    for (String lib : List.of("lib/init", "lib/system")) {
      Path jar = Files.createDirectories(image.root().resolve(lib)).resolve("tests.jar");
      new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }
  }

  @AfterEach
  void stop() throws IOException {
    device.stop();
    new DeviceFolder(device.home()).run().delete();
  }

  private InitProcess boot(boolean wipe) throws IOException {
    return InitProcess.boot(new DeviceFolder(device.home()), image, 0, wipe, List.of());
  }

  private ProcessHandle init() throws IOException {
    return ProcessHandle.of(device.status().orElseThrow().pid()).orElseThrow();
  }

  @Test
  void aDetachedDeviceRunsUntilItIsStopped() throws IOException {
    boot(false).detach();
    assertThat(device.status().orElseThrow().booted()).isTrue();
    assertThat(device.shell("echo é > /sdcard/é; ls /sdcard; nope"))
        .isEqualTo(
            new ShellResult(127, "é\n", "/system/bin/sh: nope: inaccessible or not found\n"));
    List<ProcessHandle> children = init().descendants().toList();

    device.stop();

    assertThat(children).hasSize(3).noneMatch(ProcessHandle::isAlive);
    assertThat(device.status()).isEmpty();
    assertThat(new DeviceFolder(device.home()).run().root()).doesNotExist();
  }

  @Test
  void aSecondDeviceNeitherStartsNorWipes() throws IOException {
    boot(false);
    device.shell("echo kept > /sdcard/f");
    assertThatIOException()
        .isThrownBy(() -> boot(true))
        .withMessage(device.home() + " is in use by another device.");
    assertThat(device.shell("cat /sdcard/f").out()).isEqualTo("kept\n");

    device.stop();
    boot(true);
    assertThat(device.shell("ls /sdcard").out()).isEmpty();
  }

  @Test
  void aKilledDeviceIsReportedAndBootsAgain() throws IOException {
    InitProcess first = boot(false);
    init().destroyForcibly();

    assertThatIOException().isThrownBy(first::awaitExit).withMessageContaining("status 137");
    assertThat(device.status()).isEmpty();
    boot(false);
    assertThat(device.status()).isPresent();
  }

  @Test
  void aFailedBootNamesItsCauseAndKeepsItsLog() throws IOException {
    Files.writeString(image.root().resolve("failure"), "no luck");
    assertThatIOException()
        .isThrownBy(() -> boot(false))
        .withMessageContainingAll("no luck", "last_log.txt");
    assertThat(device.home().resolve("data/tombstones/last_log.txt"))
        .content()
        .contains("IllegalStateException: no luck");
    assertThat(device.status()).isEmpty();
  }

  @Test
  void aDeviceWhoseSocketsWereCleanedAwayIsStillFoundAndStopped() throws IOException {
    boot(false).detach();
    ProcessHandle init = init();
    new DeviceFolder(device.home()).run().delete();

    assertThatIOException()
        .isThrownBy(device::status)
        .withMessageContainingAll("process " + init.pid(), "morula down");
    device.stop();

    assertThat(device.status()).isEmpty();
    boot(false);
    init.onExit().join();
  }

  @Test
  void aCopyOfARunningDevicesFolderIsNotThatDevice() throws IOException {
    boot(false);
    FileTrees.copyInto(device.home(), folder.resolve("copy"));
    Device.at(folder.resolve("copy")).stop();
    assertThat(device.status()).isPresent();
  }

  @Test
  void aDeviceStopsWhenItsFolderIsDeleted() throws IOException {
    InitProcess init = boot(false);
    RunFolder run = new DeviceFolder(device.home()).run();
    FileTrees.delete(device.home());
    init.awaitExit();
    assertThat(run.root()).doesNotExist();
  }
}
