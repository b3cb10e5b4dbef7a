package dev.morula.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.CommandRequest;
import dev.morula.protocol.CommandServer;
import dev.morula.protocol.InitClient;
import dev.morula.protocol.ServiceAddress;
import dev.morula.protocol.SpawnRequest;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Stands in for a pooled JVM. As system_server, it serves a command socket and completes the boot.
 */
public final class FakeChild {
  private FakeChild() {}

  /** An init that boots these. */
  public static Init newInit(Path folder, String... childArgs) throws IOException {
    DeviceFolder device = new DeviceFolder(folder.resolve("device"));
    ImageFolder image = new ImageFolder(folder.resolve("image"));
    AtomicFiles.write(
        image.buildProp(),
        "# built\nro.build.version.sdk=36\nro.product.model=Fake\n".getBytes(UTF_8));
    device.lock().close();
    List<String> command =
        new ArrayList<>(
            List.of(
                JvmOptions.java().toString(),
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-D" + RunFolder.PROPERTY + "=" + device.run().root(),
                "-cp",
                System.getProperty("java.class.path"),
                FakeChild.class.getName()));
    command.addAll(List.of(childArgs));
    return new Init(device, image, serial -> command);
  }

  public static void main(String[] args) throws IOException {
    System.out.println("ready");
    SpawnRequest request = SpawnRequest.readFrom(System.in);
    if (args.length > 0) {
      throw new IllegalStateException(args[0]);
    }
    RunFolder run = RunFolder.ofThisProcess();
    InitClient init = new InitClient(run);
    int pid = (int) ProcessHandle.current().pid();
    if (request.niceName().equals("system_server")) {
      CommandServer.start(run, FakeChild::answer);
      init.addService("activity", new ServiceAddress(pid, 1, "android.app.IActivityManager"));
      init.setProperty(Init.BOOT_COMPLETED, "1");
    } else {
      init.addService(request.niceName(), new ServiceAddress(pid, 1, "IApp"));
    }
    System.out.println("I am " + request.niceName() + " " + request.args());
    System.in.readAllBytes();
  }

  /** Tells what it was asked, and how many of the bytes announced with -S arrived. */
  private static int answer(
      CommandRequest request, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    int size = request.args().indexOf("-S");
    String answer =
        size >= 0
            ? "Success " + in.readNBytes(Integer.parseInt(request.args().get(size + 1))).length
            : request.kind() + " " + request.service() + " " + request.args();
    out.write((answer + "\n").getBytes(UTF_8));
    return 0;
  }
}
