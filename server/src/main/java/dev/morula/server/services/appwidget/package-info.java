/**
 * App widgets. A provider is a receiver that declares one; a host allocates an id, and binds it to
 * a provider if it may. The provider then sends views, which go to the host while it listens.
 *
 * <p>Ids and their providers last over a reboot. Views do not: a provider is asked for them when
 * its host first listens. Periodic updates are not sent, and Morula's own launcher hosts no widget.
 */
@NullMarked
package dev.morula.server.services.appwidget;

import org.jspecify.annotations.NullMarked;
