package dev.morula.runtime.tools;

import android.os.SystemClock;
import android.util.Log;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.CoverageFolder;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.ThisProcess;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.ExecutionDataWriter;

/** This process's coverage. A process ends by a kill, so it is written out as it grows. */
public final class Probes {
  private static final long SAVE_INTERVAL_MILLIS = 200;

  private static final ExecutionDataStore STORE = new ExecutionDataStore();
  private static byte[] saved = {};
  private static boolean begun;

  private Probes() {}

  public static synchronized boolean[] of(long classId, String className, int count) {
    if (!begun) {
      begun = true;
      Daemons.start("Coverage", Probes::keepSaving);
    }
    return STORE.get(classId, className, count).getProbes();
  }

  public static synchronized void save() {
    if (!begun) {
      return;
    }
    try {
      var content = new ByteArrayOutputStream();
      STORE.accept(new ExecutionDataWriter(content));
      byte[] now = content.toByteArray();
      if (!Arrays.equals(now, saved)) {
        AtomicFiles.write(
            CoverageFolder.of(ThisProcess.folder()).execution(ThisProcess.pid()), now);
        saved = now;
      }
    } catch (IOException e) {
      Log.e("Coverage", "Cannot save the coverage", e);
    }
  }

  private static void keepSaving() {
    while (true) {
      SystemClock.sleep(SAVE_INTERVAL_MILLIS);
      save();
    }
  }
}
