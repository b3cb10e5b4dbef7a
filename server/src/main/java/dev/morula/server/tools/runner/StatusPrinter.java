package dev.morula.server.tools.runner;

import android.app.Instrumentation;
import android.os.BadParcelableException;
import android.os.Bundle;
import java.io.PrintWriter;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes a run's progress in one of the formats of {@code am instrument}. */
sealed interface StatusPrinter permits StatusPrinter.Text, ProtoStatus {
  void status(int code, Bundle results);

  void finished(int code, Bundle results);

  void error(String text, boolean commandError);

  /** The runner's own words, or with {@code raw} every key and value. */
  record Text(PrintWriter out, boolean raw) implements StatusPrinter {
    @Override
    public void status(int code, Bundle results) {
      print("INSTRUMENTATION_STATUS", "INSTRUMENTATION_STATUS_CODE", code, results, "");
    }

    @Override
    public void finished(int code, Bundle results) {
      print("INSTRUMENTATION_RESULT", "INSTRUMENTATION_CODE", code, results, "\n");
    }

    @Override
    public void error(String text, boolean commandError) {
      if (raw) {
        out.println("onError: commandError=" + commandError + " message=" + text);
      }
      if (!commandError) {
        out.println(text);
      }
    }

    private void print(String prefix, String codePrefix, int code, Bundle results, String end) {
      String stream = raw ? null : results.getString(Instrumentation.REPORT_KEY_STREAMRESULT);
      if (stream != null) {
        out.print(stream + end);
      } else {
        new TreeSet<>(results.keySet())
            .forEach(key -> out.println(prefix + ": " + key + "=" + valueOf(results, key)));
        out.println(codePrefix + ": " + code);
      }
      out.flush();
    }
  }

  /** A value of the test's own class cannot be read here. */
  static @Nullable Object valueOf(Bundle results, String key) {
    try {
      return results.get(key);
    } catch (BadParcelableException e) {
      return "(" + e.getMessage() + ")";
    }
  }
}
