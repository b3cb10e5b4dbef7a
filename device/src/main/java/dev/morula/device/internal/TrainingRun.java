package dev.morula.device.internal;

import dev.morula.image.Trainer;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** Boots a scratch device and uses it, to show which classes belong in the AOT caches. */
public final class TrainingRun implements Trainer {
  /** Only the classes that these load matter, so their results are not looked at. */
  private static final String USE =
      """
      am start -W -a android.intent.action.MAIN -c android.intent.category.HOME
      pm install -r /system/app/Launcher.apk
      input tap 1 1; input keyevent HOME; screencap -p
      pm list packages | grep android; settings get global device_name
      cmd statusbar expand-notifications; uiautomator look; cmd statusbar collapse; dumpsys overview
      cmd inquiry overview; dumpsys activity activities; logcat -d; ps; getprop; ls -l /data/*
      """;

  @Override
  public void train(ImageFolder image, Path classLists) throws IOException {
    DeviceFolder scratch = new DeviceFolder(Files.createTempDirectory("morula-training"));
    List<String> flags =
        List.of(
            "-XX:DumpLoadedClassList=" + classLists.resolve("init.classlist"),
            "-Dmorula.classLists=" + classLists);
    // A boot that fails leaves the folder, because the message points to the log in it.
    InitProcess init = InitProcess.boot(scratch, image, 0, false, flags);
    try {
      OutputStream ignored = OutputStream.nullOutputStream();
      new ControlClient(scratch)
          .call(ShellSocket.SCRIPT, List.of(USE), InputStream.nullInputStream(), ignored, ignored);
      endInOrder(init.handle());
    } finally {
      init.stop();
      FileTrees.delete(scratch.root());
    }
  }

  /**
   * Only a JVM that exits lists the constants that it has resolved, and init would kill them. The
   * oldest is system_server, whose end is that of the others.
   */
  private static void endInOrder(ProcessHandle init) {
    List<ProcessHandle> jvms =
        init.children()
            .sorted(Comparator.comparing(jvm -> jvm.info().startInstant().orElse(Instant.MAX)))
            .toList();
    for (List<ProcessHandle> group : List.of(jvms.subList(1, jvms.size()), jvms.subList(0, 1))) {
      group.forEach(ProcessHandle::destroy);
      group.forEach(jvm -> jvm.onExit().join());
    }
  }
}
