package dev.morula.downloads;

import android.content.ContentValues;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Build;
import android.os.SystemClock;
import android.provider.Downloads;
import android.security.NetworkSecurityPolicy;
import android.security.net.config.ApplicationConfig;
import android.util.Log;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.security.GeneralSecurityException;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;

/** One attempt at a download. It goes on from where the last ended, if the server gave an ETag. */
final class Transfer {
  // Android's download manager has these.
  private static final int MAX_REDIRECTS = 5;
  private static final int MAX_RETRIES = 5;
  private static final int TIMEOUT_MILLIS = 20_000;
  private static final long PROGRESS_MILLIS = 500;

  /** Ends an attempt, with a status of {@code Downloads} or of HTTP. */
  @SuppressWarnings("serial")
  private static final class Refusal extends Exception {
    final int status;

    Refusal(int status, String message) {
      super(message);
      this.status = status;
    }
  }

  private final DownloadTable table;
  private final Destinations destinations;
  private final Download download;
  private volatile boolean stopped;

  Transfer(DownloadTable table, Download download) {
    this.table = table;
    this.download = download;
    destinations = new Destinations(table.context);
  }

  void stop() {
    stopped = true;
  }

  /** Returns the row as the attempt left it, unless it has been removed. */
  Optional<Download> run() {
    var outcome = new ContentValues();
    int status = Downloads.Impl.STATUS_SUCCESS;
    try {
      set("status", Downloads.Impl.STATUS_RUNNING);
      fetch();
      outcome.putAll(destinations.publish(download));
    } catch (Refusal
        | IOException
        | GeneralSecurityException
        | PackageManager.NameNotFoundException
        | RuntimeException e) {
      Log.w("DownloadManager", "[" + download.id() + "] Stopped: " + e);
      outcome.put("errorMsg", e.getMessage());
      status =
          e instanceof Refusal refusal
              ? refusal.status
              : e instanceof IOException
                  ? Downloads.Impl.STATUS_HTTP_DATA_ERROR
                  : Downloads.Impl.STATUS_UNKNOWN_ERROR;
    }
    boolean passing =
        status == Downloads.Impl.STATUS_HTTP_DATA_ERROR
            || status == HttpURLConnection.HTTP_UNAVAILABLE
            || status == HttpURLConnection.HTTP_INTERNAL_ERROR;
    if (passing && download.number("numfailed") + 1 < MAX_RETRIES) {
      outcome.put("numfailed", download.number("numfailed") + 1);
      status = Downloads.Impl.STATUS_WAITING_TO_RETRY;
    }
    if (!Downloads.Impl.isStatusCompleted(status)
        && download.number("current_bytes") > 0
        && download.text("etag").isEmpty()) {
      status = Downloads.Impl.STATUS_CANNOT_RESUME;
    }
    outcome.put("status", status);
    File file = download.file();
    if (file != null
        && (Downloads.Impl.isStatusError(status) || !table.withId(download.id()).isPresent())) {
      file.delete();
      outcome.putNull("_data");
    }
    return table.update(download.id(), outcome);
  }

  private void fetch()
      throws Refusal, IOException, GeneralSecurityException, PackageManager.NameNotFoundException {
    ApplicationConfig security =
        NetworkSecurityPolicy.getApplicationConfigForPackage(table.context, download.owner());
    var url = new URL(download.text("uri"));
    for (int redirects = 0; redirects < MAX_REDIRECTS; redirects++) {
      HttpURLConnection connection = open(url, security);
      try {
        int code = connection.getResponseCode();
        switch (code) {
          case 200, 206 -> {
            receive(connection, code == HttpURLConnection.HTTP_PARTIAL);
            return;
          }
          case 301, 302, 303, 307, 308 -> url = new URL(url, connection.getHeaderField("Location"));
          case 412, 416 ->
              throw new Refusal(Downloads.Impl.STATUS_CANNOT_RESUME, "The file has changed");
          default ->
              throw new Refusal(
                  code >= 400 && code < 600
                      ? code
                      : code >= 300 && code < 400
                          ? Downloads.Impl.STATUS_UNHANDLED_REDIRECT
                          : Downloads.Impl.STATUS_UNHANDLED_HTTP_CODE,
                  "Unhandled HTTP response: " + code);
        }
      } finally {
        connection.disconnect();
      }
    }
    throw new Refusal(Downloads.Impl.STATUS_TOO_MANY_REDIRECTS, "Too many redirects");
  }

  /** The app's own network security configuration holds. */
  private HttpURLConnection open(URL url, ApplicationConfig security)
      throws Refusal, IOException, GeneralSecurityException {
    if (!url.getProtocol().equals("https")
        && !(url.getProtocol().equals("http")
            && security.isCleartextTrafficPermitted(url.getHost()))) {
      throw new Refusal(
          Downloads.Impl.STATUS_BAD_REQUEST,
          "Cleartext traffic not permitted for package "
              + download.owner()
              + ": "
              + Uri.parse(url.toString()).toSafeString());
    }
    var connection = (HttpURLConnection) url.openConnection();
    if (connection instanceof HttpsURLConnection secure) {
      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(null, new TrustManager[] {security.getTrustManager()}, null);
      secure.setSSLSocketFactory(tls.getSocketFactory());
    }
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    for (String header : download.text("headers").split("\n", -1)) {
      String[] parts = header.split(": ", 2);
      if (parts.length == 2) {
        connection.addRequestProperty(parts[0], parts[1]);
      }
    }
    if (connection.getRequestProperty("User-Agent") == null) {
      connection.setRequestProperty(
          "User-Agent",
          "AndroidDownloadManager/"
              + Build.VERSION.RELEASE
              + " (Linux; U; Android "
              + Build.VERSION.RELEASE
              + "; "
              + Build.MODEL
              + " Build/"
              + Build.ID
              + ")");
    }
    connection.setRequestProperty("Accept-Encoding", "identity");
    File part = download.file();
    if (part != null && part.length() > 0 && !download.text("etag").isEmpty()) {
      connection.setRequestProperty("If-Match", download.text("etag"));
      connection.setRequestProperty("Range", "bytes=" + part.length() + "-");
    }
    return connection;
  }

  private void receive(HttpURLConnection connection, boolean resumes) throws Refusal, IOException {
    File file = resumes ? download.file() : begin(connection);
    if (file == null) {
      throw new Refusal(Downloads.Impl.STATUS_CANNOT_RESUME, "Expected OK, but received partial");
    }
    try (InputStream in = connection.getInputStream();
        OutputStream out = new FileOutputStream(file, resumes)) {
      byte[] buffer = new byte[64 * 1024];
      long told = 0;
      for (int count; (count = in.read(buffer)) >= 0; ) {
        out.write(buffer, 0, count);
        if (stopped) {
          throw new Refusal(Downloads.Impl.STATUS_WAITING_FOR_NETWORK, "The job was stopped");
        } else if (SystemClock.uptimeMillis() - told > PROGRESS_MILLIS) {
          set("current_bytes", file.length());
          told = SystemClock.uptimeMillis();
        }
      }
    } finally {
      set("current_bytes", file.length());
    }
    if (download.number("total_bytes") < 0) {
      set("total_bytes", file.length());
    } else if (file.length() != download.number("total_bytes")) {
      throw new IOException(
          "Content length mismatch; found "
              + file.length()
              + " instead of "
              + download.number("total_bytes"));
    }
  }

  /** Takes in the headers of an answer that starts at the first byte. */
  private File begin(HttpURLConnection connection) throws Refusal {
    String type =
        download.text("mimetype").isEmpty()
            ? Intent.normalizeMimeType(connection.getContentType())
            : download.text("mimetype");
    File file = download.file();
    try {
      file =
          file != null
              ? file
              : destinations.create(
                  download, connection.getHeaderField("Content-Disposition"), type);
    } catch (IOException e) {
      throw new Refusal(Downloads.Impl.STATUS_FILE_ERROR, "Failed to generate filename: " + e);
    }
    var values = new ContentValues();
    values.put("_data", file.getPath());
    values.put("mimetype", type);
    values.put("etag", connection.getHeaderField("ETag"));
    values.put("total_bytes", connection.getContentLengthLong());
    if (download.text("title").isEmpty()) {
      values.put("title", file.getName());
    }
    set(values);
    return file;
  }

  private void set(String column, long value) {
    var values = new ContentValues();
    values.put(column, value);
    set(values);
  }

  private void set(ContentValues values) {
    download.row().putAll(values);
    if (!table.update(download.id(), values).isPresent()) {
      stop();
    }
  }
}
