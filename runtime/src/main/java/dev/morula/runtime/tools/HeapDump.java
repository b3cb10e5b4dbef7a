package dev.morula.runtime.tools;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** The JVM's own dump of its heap, in the HPROF format from which ART's is derived. */
public final class HeapDump {
  private HeapDump() {}

  /** The JVM writes only to a new file, whose name ends in {@code .hprof}. */
  public static synchronized void writeTo(OutputStream out) throws IOException {
    Path dump = ThisProcess.scratchFile("heap.hprof");
    Files.deleteIfExists(dump);
    try {
      ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .dumpHeap(dump.toString(), /* live= */ true);
      Files.copy(dump, out);
    } finally {
      Files.deleteIfExists(dump);
    }
  }
}
