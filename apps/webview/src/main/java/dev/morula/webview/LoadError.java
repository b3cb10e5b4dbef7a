package dev.morula.webview;

import android.webkit.WebResourceError;
import android.webkit.WebViewClient;

/** A failure, by the name that Chromium's network code has for it. */
final class LoadError extends WebResourceError {
  private final String name;

  LoadError(String name) {
    this.name = name;
  }

  @Override
  public int getErrorCode() {
    return switch (name) {
      case "ERR_NAME_NOT_RESOLVED", "ERR_INTERNET_DISCONNECTED", "ERR_ADDRESS_UNREACHABLE" ->
          WebViewClient.ERROR_HOST_LOOKUP;
      case "ERR_CONNECTION_REFUSED", "ERR_CONNECTION_RESET", "ERR_CONNECTION_CLOSED" ->
          WebViewClient.ERROR_CONNECT;
      case "ERR_TIMED_OUT", "ERR_CONNECTION_TIMED_OUT" -> WebViewClient.ERROR_TIMEOUT;
      case "ERR_TOO_MANY_REDIRECTS" -> WebViewClient.ERROR_REDIRECT_LOOP;
      case "ERR_UNKNOWN_URL_SCHEME" -> WebViewClient.ERROR_UNSUPPORTED_SCHEME;
      case "ERR_INVALID_URL" -> WebViewClient.ERROR_BAD_URL;
      case "ERR_UNSUPPORTED_AUTH_SCHEME" -> WebViewClient.ERROR_UNSUPPORTED_AUTH_SCHEME;
      default ->
          name.startsWith("ERR_SSL_")
              ? WebViewClient.ERROR_FAILED_SSL_HANDSHAKE
              : WebViewClient.ERROR_UNKNOWN;
    };
  }

  @Override
  public CharSequence getDescription() {
    return "net::" + name;
  }
}
