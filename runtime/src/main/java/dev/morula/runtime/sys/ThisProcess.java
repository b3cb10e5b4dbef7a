package dev.morula.runtime.sys;

import dev.morula.protocol.InitClient;
import dev.morula.protocol.PropertyArea;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Who this process is, and its ways to the rest of the device. */
public final class ThisProcess {
  private static final int PID = Libc.GETPID.call();
  private static final ThreadLocal<Integer> TID = ThreadLocal.withInitial(Libc.GETTID::call);

  /** False in a JVM that only uses the image: the image's builder, or a unit test. */
  private static final boolean ON_DEVICE = System.getProperty(RunFolder.PROPERTY) != null;

  private static final ImageFolder IMAGE = ImageFolder.ofThisProcess();

  /** A JVM in zygote's pool is root, as on a device. */
  private static volatile int uid = ON_DEVICE ? 0 : android.os.Process.SYSTEM_UID;

  private ThisProcess() {}

  public static int pid() {
    return PID;
  }

  public static int tid() {
    return TID.get();
  }

  public static int uid() {
    return uid;
  }

  /** Takes the uid that zygote has given this process. */
  public static void setUid(int uid) {
    ThisProcess.uid = uid;
  }

  public static boolean isOnDevice() {
    return ON_DEVICE;
  }

  public static ImageFolder image() {
    return IMAGE;
  }

  public static DeviceFolder folder() {
    return Device.FOLDER;
  }

  public static RunFolder run() {
    return Device.RUN;
  }

  /** A name for a file of this process's that lasts a moment. The caller deletes it. */
  public static Path scratchFile(String name) throws IOException {
    return Files.createDirectories(folder().data().resolve("misc/scratch"))
        .resolve(pid() + "-" + name);
  }

  public static InitClient init() {
    return Device.INIT;
  }

  public static PropertyArea properties() {
    return Properties.AREA;
  }

  private static final class Properties {
    static final PropertyArea AREA = PropertyArea.open(run());
  }

  private static final class Device {
    static final DeviceFolder FOLDER = DeviceFolder.ofThisProcess();
    static final RunFolder RUN = RunFolder.ofThisProcess();
    static final InitClient INIT = new InitClient(RUN);
  }
}
