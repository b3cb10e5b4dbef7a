package dev.morula.e2e;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.protocol.ShellSocket;
import java.io.IOException;
import java.nio.file.Path;

/** The test app that tries things, on a device. */
record Stranger(Device device) {
  static final Path APK = Path.of("target/apks/stranger.apk");

  static Stranger installOn(Device device) throws IOException {
    device.install(Apk.read(APK));
    return new Stranger(device);
  }

  /** The app's answer, or the exception that it got. */
  String tries(String action, Object on) throws IOException {
    return device
        .shell(
            "am broadcast -n test.stranger/.Attempts -f 0x20 -a "
                + action
                + " --es on "
                + ShellSocket.quoted(on.toString()))
        .out()
        .strip()
        .replaceFirst("(?s).*data=\"(.*)\"", "$1");
  }
}
