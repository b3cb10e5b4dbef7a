/** Search: which activities can be searched, as their manifests say. */
@NullMarked
package dev.morula.server.services.search;

import org.jspecify.annotations.NullMarked;
