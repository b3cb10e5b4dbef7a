/** The WebView update service of a device that has no provider. */
@NullMarked
package dev.morula.server.services.webview;

import org.jspecify.annotations.NullMarked;
