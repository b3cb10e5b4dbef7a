package dev.morula.webview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import android.net.Uri;
import android.util.Log;
import android.webkit.ValueCallback;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Saves a page with all that it shows, as MHTML. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Archives {
  private Archives() {}

  /** With {@code autoName}, the path is a folder's, and the file is named after the page. */
  static void save(
      Provider provider, String path, boolean autoName, @Nullable ValueCallback<String> done) {
    String file = autoName ? freeName(path, provider.getOriginalUrl()) : path;
    provider
        .page
        .ask("Page.captureSnapshot")
        .thenApplyAsync(archive -> write(file, archive), provider.engine.background)
        .thenAccept(
            written -> {
              if (done != null) {
                provider.post(() -> done.onReceiveValue(written ? file : null));
              }
            });
  }

  private static String freeName(String folder, @Nullable String url) {
    String stem =
        folder
            + requireNonNullElse(
                Uri.parse(requireNonNullElse(url, "")).getLastPathSegment(), "index");
    String name = stem + ".mht";
    for (int copy = 1; new File(name).exists(); copy++) {
      name = stem + "-" + copy + ".mht";
    }
    return name;
  }

  private static boolean write(String file, Json archive) {
    if (!archive.has("data")) {
      return false;
    }
    try (OutputStream out = new FileOutputStream(file)) {
      out.write(archive.text("data").getBytes(UTF_8));
      return true;
    } catch (IOException e) {
      Log.w(Engine.TAG, "Cannot save the page as " + file, e);
      return false;
    }
  }
}
