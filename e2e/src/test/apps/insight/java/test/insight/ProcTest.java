package test.insight;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.app.ActivityManager;
import android.os.Process;
import android.system.Os;
import android.system.OsConstants;
import androidx.test.platform.app.InstrumentationRegistry;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Paths;
import org.junit.Test;

public class ProcTest {
  private static String read(String path) throws IOException {
    try (InputStream in = new FileInputStream(path)) {
      return new String(in.readAllBytes());
    }
  }

  @Test
  public void theCommandLineIsTheProcesssName() throws Exception {
    String own = "/proc/" + Process.myPid() + "/cmdline";
    assertEquals("test.insight\0", read("/proc/self/cmdline"));
    assertEquals(
        "test.insight", new BufferedReader(new FileReader(new File(own))).readLine().trim());
    assertEquals("test.insight", new RandomAccessFile(own, "r").readLine().trim());
    assertEquals("test.insight", new String(Files.readAllBytes(Paths.get(own))).trim());
    byte[] some = new byte[99];
    assertEquals(13, Os.read(Os.open(own, OsConstants.O_RDONLY, 0), some, 0, some.length));
  }

  @Test
  public void statAndStatusAreTheApps() throws Exception {
    String[] stat = read("/proc/self/stat").split(" ");
    assertEquals(Process.myPid() + " (test.insight)", stat[0] + " " + stat[1]);
    long started = Long.parseLong(stat[21]) * 1000 / Os.sysconf(OsConstants._SC_CLK_TCK);
    assertTrue(
        started > Process.getStartRequestedElapsedRealtime() - 10
            && started <= Process.getStartElapsedRealtime());
    assertTrue(read("/proc/self/status").contains("\nUid:\t" + Process.myUid() + "\t"));
  }

  @Test
  public void memoryAndProcessorsAgreeWithTheApi() throws Exception {
    ActivityManager.MemoryInfo memory = new ActivityManager.MemoryInfo();
    InstrumentationRegistry.getInstrumentation()
        .getContext()
        .getSystemService(ActivityManager.class)
        .getMemoryInfo(memory);
    assertEquals(memory.totalMem / 1024, Long.parseLong(read("/proc/meminfo").split("\\s+")[1]));
    assertTrue(
        read("/proc/cpuinfo").split("processor\t").length
            > Runtime.getRuntime().availableProcessors());
  }
}
