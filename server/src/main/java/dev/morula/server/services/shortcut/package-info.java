/**
 * Apps' shortcuts, and {@code LauncherApps}, through which the home app sees them. Manifest
 * shortcuts are read from the APK when they are asked for. Dynamic ones are kept, with their icons,
 * until the app's data goes. Nothing is pinned, and calls are not rate-limited.
 */
@NullMarked
package dev.morula.server.services.shortcut;

import org.jspecify.annotations.NullMarked;
