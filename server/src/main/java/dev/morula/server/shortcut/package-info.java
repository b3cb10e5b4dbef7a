/**
 * Apps' dynamic shortcuts. They are kept, without their icons, until the app's data goes. The
 * launcher shows none and pins none, and calls are not rate-limited.
 */
@NullMarked
package dev.morula.server.shortcut;

import org.jspecify.annotations.NullMarked;
