package dev.morula.init;

import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.protocol.launch.JvmOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line of a pooled JVM. */
public interface ChildCommand {
  /** The system property that names the folder for a training run's class lists. */
  String CLASS_LISTS = "morula.classLists";

  /** The command for the next JVM; {@code serial} counts them from 0. */
  List<String> forChild(int serial);

  /**
   * The image's own JVM. With the system property {@link #CLASS_LISTS} set to a folder, each lists
   * there the classes that it loads, for training the AOT cache.
   */
  static ChildCommand of(DeviceFolder device, ImageFolder image) {
    String classLists = System.getProperty(CLASS_LISTS);
    return serial -> {
      List<String> command = new ArrayList<>();
      command.add(JvmOptions.java().toString());
      command.addAll(JvmOptions.forSystem(image));
      command.add("-XX:ErrorFile=" + device.tombstones().resolve("hs_err_pid%p.log"));
      if (classLists != null) {
        command.add("-XX:DumpLoadedClassList=" + Path.of(classLists, serial + ".classlist"));
      }
      command.add("-D" + DeviceFolder.PROPERTY + "=" + device.root());
      command.add("-D" + RunFolder.PROPERTY + "=" + device.run().root());
      command.add("-D" + ImageFolder.PROPERTY + "=" + image.root());
      command.addAll(List.of("-cp", JvmOptions.classPath(image.systemClassPath())));
      command.add("dev.morula.runtime.zygote.ZygoteChild");
      return command;
    };
  }
}
