/** Search: which activities can be searched, as their manifests say. */
@NullMarked
package dev.morula.server.search;

import org.jspecify.annotations.NullMarked;
