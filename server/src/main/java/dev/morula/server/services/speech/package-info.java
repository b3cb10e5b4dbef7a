/**
 * Connects apps to the engines that speak and listen. An app gets the engine's own Binder, and the
 * engine stays bound until the app lets go or dies.
 */
@NullMarked
package dev.morula.server.services.speech;

import org.jspecify.annotations.NullMarked;
