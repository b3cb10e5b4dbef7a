/** What the device has or lacks: power, sound, sensors, location, networks and storage. */
@NullMarked
package dev.morula.server.hardware;

import org.jspecify.annotations.NullMarked;
