package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.DeviceExtension;
import dev.morula.device.ShellResult;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Long runs that a race in the system would not get through. */
@Tag("slow")
class SoakIT {
  @RegisterExtension
  static final DeviceExtension MORULA = new DeviceExtension(Path.of("target/apks/desk.apk"));

  @Test
  @Timeout(value = 2, unit = TimeUnit.HOURS)
  void aFlowPassesEveryTimeWhileAllCoresAreBusy(Device device) throws IOException {
    var done = new AtomicBoolean();
    for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
      Thread.ofPlatform()
          .daemon()
          .start(
              () -> {
                while (!done.get()) {
                  Thread.onSpinWait();
                }
              });
    }
    try {
      for (int round = 1; round <= 200; round++) {
        device.shell("pm clear test.desk; logcat -c");
        JavaApiIT.flow(device);
        System.out.println("Round " + round + " passed");
      }
    } finally {
      done.set(true);
    }
  }

  /** A crash ends a run, and must be a bug of ApiDemos or need what the device is known to lack. */
  @Test
  void aMonkeyFindsNoFaultOfTheSystem(Device device) throws IOException {
    device.install(Apk.read(ApiDemos.apk()));
    String system = "pidof system_server com.android.systemui dev.morula.launcher";
    String before = device.shell(system).out();

    for (int seed = 1; seed <= 20; seed++) {
      String monkey = "monkey -s %d -p %s --pct-rotation 1 500".formatted(seed, ApiDemos.PACKAGE);
      ShellResult run =
          device.shell("am force-stop " + ApiDemos.PACKAGE + "; logcat -c; " + monkey);

      if (run.exitCode() == 0) {
        assertThat(run.out()).contains("Events injected: 500");
      } else {
        assertThat(run.out() + run.err()).containsPattern("Long Msg: .*FLAG_IMMUTABLE");
      }
      assertThat(
              device
                  .shell("logcat -d -s SystemLoop:E SystemUI:E JavaBinder:E | grep -v beginning")
                  .out())
          .isEmpty();
    }

    assertThat(device.shell(system).out()).isEqualTo(before);
  }
}
