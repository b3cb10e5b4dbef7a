/**
 * WebView's side in the system: the choice of the provider package, and the zygote that starts an
 * engine for each process that needs one.
 */
@NullMarked
package dev.morula.server.services.webview;

import org.jspecify.annotations.NullMarked;
