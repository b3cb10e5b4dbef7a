package dev.morula.webview;

import android.webkit.WebResourceResponse;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A load that the app has asked for.
 *
 * @param shown what the history calls it, if that is not its address
 * @param content what is shown in place of the address's own
 * @param place the item of the history that it returns to, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Loads are never compared.
record Load(
    String url,
    @Nullable String shown,
    Map<String, String> headers,
    byte @Nullable [] body,
    @Nullable Supplier<WebResourceResponse> content,
    int place) {
  Load(String url, int place) {
    this(url, null, Map.of(), null, null, place);
  }
}
