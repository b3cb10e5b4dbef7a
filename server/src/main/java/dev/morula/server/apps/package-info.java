/**
 * Apps as they run: their processes, and the services, broadcasts and providers that live in them.
 */
@NullMarked
package dev.morula.server.apps;

import org.jspecify.annotations.NullMarked;
