package dev.morula.runtime.app;

import android.webkit.WebViewLibraryLoader;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(WebViewLibraryLoader.class)
@Ignores(
    reason = "The engine is a process of its own, and no library",
    methods = "loadNativeLibrary")
final class WebViewLibraryLoaderNatives {
  private WebViewLibraryLoaderNatives() {}
}
