package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.provider.OpenableColumns;
import android.util.Log;
import android.webkit.WebChromeClient;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page's request for files. The engine gets copies of what the app has chosen. */
final class FileChooser extends WebChromeClient.FileChooserParams {
  private final Json input;
  private final boolean several;

  private FileChooser(Json input, boolean several) {
    this.input = input;
    this.several = several;
  }

  static void serve(Provider provider) {
    Page page = provider.page;
    page.onOpen(() -> page.send("Page.setInterceptFileChooserDialog", "enabled", true));
    page.on(
        "Page.fileChooserOpened",
        event ->
            provider.engine.background.execute(
                () -> {
                  int node = event.integer("backendNodeId");
                  Json attributes =
                      Json.of(
                          Connection.await(page.ask("DOM.describeNode", "backendNodeId", node))
                              .get("node")
                              .texts("attributes")
                              .toArray());
                  provider.post(
                      () ->
                          provider
                              .chrome()
                              .onShowFileChooser(
                                  provider.view,
                                  chosen -> {
                                    if (chosen != null) {
                                      provider.engine.background.execute(
                                          () ->
                                              page.send(
                                                  "DOM.setFileInputFiles",
                                                  "backendNodeId",
                                                  node,
                                                  "files",
                                                  Stream.of(chosen)
                                                      .flatMap(
                                                          uri -> copy(provider.engine.app, uri))
                                                      .toList()));
                                    }
                                  },
                                  new FileChooser(
                                      attributes, event.text("mode").equals("selectMultiple"))));
                }));
  }

  private static Stream<String> copy(Context app, Uri uri) {
    try (Cursor row =
            app.getContentResolver()
                .query(uri, new String[] {OpenableColumns.DISPLAY_NAME}, null, null);
        InputStream in = app.getContentResolver().openInputStream(uri)) {
      String name =
          new File(
                  String.valueOf(
                      row != null && row.moveToFirst()
                          ? row.getString(0)
                          : uri.getLastPathSegment()))
              .getName();
      return Stream.of(
          Files.write(
                  Files.createTempDirectory(app.getCacheDir().toPath(), "upload").resolve(name),
                  requireNonNull(in).readAllBytes())
              .toString());
    } catch (IOException | SecurityException e) {
      Log.w(Engine.TAG, "Cannot read " + uri, e);
      return Stream.empty();
    }
  }

  static Uri @Nullable [] parse(int result, @Nullable Intent data) {
    return result == Activity.RESULT_OK && data != null && data.getData() != null
        ? new Uri[] {data.getData()}
        : null;
  }

  @Override
  public int getMode() {
    return several ? MODE_OPEN_MULTIPLE : MODE_OPEN;
  }

  @Override
  public String[] getAcceptTypes() {
    return input.text("accept").split(" *, *", -1);
  }

  @Override
  public boolean isCaptureEnabled() {
    return input.has("capture");
  }

  @Override
  public @Nullable CharSequence getTitle() {
    return null;
  }

  @Override
  public @Nullable String getFilenameHint() {
    return null;
  }

  @Override
  public Intent createIntent() {
    String type = getAcceptTypes()[0];
    return new Intent(Intent.ACTION_GET_CONTENT)
        .addCategory(Intent.CATEGORY_OPENABLE)
        .setType(type.contains("/") ? type : "*/*");
  }
}
