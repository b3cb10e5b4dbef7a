/**
 * Content providers and their observers.
 *
 * <p>The system only introduces: a client gets the provider's Binder, starting its process if need
 * be, and from then on calls it directly. Each client process has one connection to each provider
 * that it uses, which counts its stable and unstable references. When a provider's process dies, a
 * client with a stable reference is killed with it, and the others are told. No connection outlives
 * either process. Providers belong to the loop; observers have a lock of their own, so that the
 * loop's own code can change a setting.
 */
@NullMarked
package dev.morula.server.apps.provider;

import org.jspecify.annotations.NullMarked;
