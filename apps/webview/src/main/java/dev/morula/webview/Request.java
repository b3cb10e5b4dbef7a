package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import android.net.Uri;
import android.text.TextUtils;
import android.webkit.WebResourceRequest;
import android.webkit.WebResourceResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request that the engine holds until it is told what to do. */
record Request(Connection connection, Json event) implements WebResourceRequest {
  /** One that the engine has not made, for the app's client to judge. */
  static Request of(Connection connection, String url) {
    return new Request(connection, Json.of("request", Json.of("url", url, "method", "GET")));
  }

  String url() {
    return ContentUrls.toApp(event.get("request").text("url"))
        + event.get("request").text("urlFragment");
  }

  String frameId() {
    return event.text("frameId");
  }

  String type() {
    return event.text("resourceType");
  }

  @Override
  public Uri getUrl() {
    return Uri.parse(url());
  }

  @Override
  public boolean isForMainFrame() {
    return event.flag("main");
  }

  @Override
  public boolean isRedirect() {
    return event.has("redirectedRequestId") || event.has("redirectResponse");
  }

  @Override
  public boolean hasGesture() {
    return event.flag("gesture");
  }

  @Override
  public String getMethod() {
    return event.get("request").text("method");
  }

  @Override
  public Map<String, String> getRequestHeaders() {
    return event.get("request").get("headers").toMap();
  }

  void proceed() {
    answer("continueRequest", Json.of());
  }

  /** With more headers, and as a POST if there is a body. */
  void proceed(Map<String, String> added, byte @Nullable [] body) {
    Map<String, String> headers = getRequestHeaders();
    headers.putAll(added);
    answer(
        "continueRequest",
        Json.of(
            "headers",
            listOf(headers),
            "method",
            body == null ? null : "POST",
            "postData",
            body == null ? null : Base64.getEncoder().encodeToString(body)));
  }

  /** The reason is one of the protocol's {@code Network.ErrorReason}. */
  void fail(String reason) {
    answer("failRequest", Json.of("errorReason", reason));
  }

  void fulfil(WebResourceResponse response) throws IOException {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(requireNonNullElse(response.getResponseHeaders(), Map.of()));
    if (!TextUtils.isEmpty(response.getMimeType())) {
      headers.put(
          "Content-Type",
          response.getMimeType()
              + (TextUtils.isEmpty(response.getEncoding())
                  ? ""
                  : "; charset=" + response.getEncoding()));
    }
    try (InputStream body = response.getData()) {
      answer(
          "fulfillRequest",
          Json.of(
              "responseCode",
              response.getStatusCode() != 0 ? response.getStatusCode() : body == null ? 404 : 200,
              "responsePhrase",
              response.getReasonPhrase(),
              "responseHeaders",
              listOf(headers),
              "body",
              body == null ? "" : Base64.getEncoder().encodeToString(body.readAllBytes())));
    }
  }

  /** With no name, the page gets the server's refusal. */
  void authenticate(@Nullable String name, @Nullable String password) {
    answer(
        "continueWithAuth",
        Json.of(
            "authChallengeResponse",
            Json.of(
                "response",
                name == null ? "CancelAuth" : "ProvideCredentials",
                "username",
                name,
                "password",
                password)));
  }

  private void answer(String method, Json parameters) {
    connection.post(
        Connection.BROWSER,
        "Fetch." + method,
        parameters.with("requestId", event.text("requestId")));
  }

  private static List<Json> listOf(Map<String, String> headers) {
    return headers.entrySet().stream()
        .map(header -> Json.of("name", header.getKey(), "value", String.valueOf(header.getValue())))
        .toList();
  }
}
