/**
 * The camera service: who has which camera, and the scene that a test has set.
 *
 * <p>No frame passes through here; an app's own process makes them. A camera has one client.
 * Another takes it away unless the holder matters more to the user.
 */
@NullMarked
package dev.morula.server.hardware.camera;

import org.jspecify.annotations.NullMarked;
