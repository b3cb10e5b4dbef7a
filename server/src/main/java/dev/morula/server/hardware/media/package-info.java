/**
 * Media sessions and routes. A session holds what its app last said of its playback, and passes
 * controllers' commands to that app; it ends with the app's process. Media keys go to the session
 * that was made active last. The only route is the device's own, which the framework makes up.
 */
@NullMarked
package dev.morula.server.hardware.media;

import org.jspecify.annotations.NullMarked;
