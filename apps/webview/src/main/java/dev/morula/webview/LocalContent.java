package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import android.content.Context;
import android.net.Uri;
import android.os.Environment;
import android.util.TypedValue;
import android.webkit.MimeTypeMap;
import android.webkit.WebResourceResponse;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Answers {@code file:} and {@code content:} requests as the app. The engine itself reads no file
 * for a page.
 */
record LocalContent(Context app, boolean files, boolean providers) {
  private static final String ASSETS = "/android_asset/";
  private static final String RESOURCES = "/android_res/";

  static boolean serves(Uri url) {
    return "file".equals(url.getScheme()) || "content".equals(url.getScheme());
  }

  /**
   * @throws SecurityException if the settings or a provider forbid it
   */
  WebResourceResponse open(Uri url) throws IOException {
    String path = requireNonNullElse(url.getPath(), "");
    if ("content".equals(url.getScheme())) {
      require(providers);
      return new WebResourceResponse(
          requireNonNullElse(app.getContentResolver().getType(url), typeOf(path)),
          null,
          app.getContentResolver().openInputStream(url));
    } else if (path.startsWith(ASSETS)) {
      return new WebResourceResponse(
          typeOf(path), null, app.getAssets().open(path.substring(ASSETS.length())));
    } else if (path.startsWith(RESOURCES)) {
      String[] parts = path.substring(RESOURCES.length()).split("[/.]", -1);
      int id =
          parts.length < 2
              ? 0
              : app.getResources().getIdentifier(parts[1], parts[0], app.getPackageName());
      if (id == 0) {
        throw new FileNotFoundException(path);
      }
      var file = new TypedValue();
      InputStream content = app.getResources().openRawResource(id, file);
      return new WebResourceResponse(typeOf(String.valueOf(file.string)), null, content);
    }
    File file = new File(path).getCanonicalFile();
    require(
        files
            && Stream.of(
                    Environment.getDataDirectory(),
                    Environment.getExternalStorageDirectory(),
                    Environment.getRootDirectory())
                .anyMatch(root -> file.toPath().startsWith(root.toPath())));
    return new WebResourceResponse(typeOf(path), null, new FileInputStream(file));
  }

  private static void require(boolean allowed) {
    if (!allowed) {
      throw new SecurityException("The settings forbid it");
    }
  }

  /** Empty for a type that the engine is to guess. */
  private static String typeOf(String path) {
    String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return extension.matches("m?js")
        ? "text/javascript"
        : requireNonNullElse(MimeTypeMap.getSingleton().getMimeTypeFromExtension(extension), "");
  }
}
