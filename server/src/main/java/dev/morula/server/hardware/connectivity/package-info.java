/**
 * The device's one network: the host's, shown as validated, unmetered Ethernet. Airplane mode takes
 * it away, and it comes back under a new id. That changes what apps are told, and not what their
 * sockets can reach.
 */
@NullMarked
package dev.morula.server.hardware.connectivity;

import org.jspecify.annotations.NullMarked;
