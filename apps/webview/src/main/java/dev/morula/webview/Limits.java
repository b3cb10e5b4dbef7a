package dev.morula.webview;

import android.util.Log;

/** Counts what a phone's WebView does and this one does not, in {@code dumpsys unsupported}. */
final class Limits {
  private Limits() {}

  static void report(String what) {
    String name = what + " in a WebView";
    Log.w("Morula", "Unsupported: " + name);
    Services.call("unsupported", data -> data.writeString8(name), reply -> name);
  }

  static UnsupportedOperationException refuse(String what) {
    report(what);
    return new UnsupportedOperationException("Morula does not support " + what + " in a WebView");
  }
}
