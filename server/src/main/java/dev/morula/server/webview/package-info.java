/** The WebView update service of a device that has no provider. */
@NullMarked
package dev.morula.server.webview;

import org.jspecify.annotations.NullMarked;
