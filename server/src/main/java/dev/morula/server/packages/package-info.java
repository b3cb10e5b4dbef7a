/** What is installed, for which user, and what it is allowed. */
@NullMarked
package dev.morula.server.packages;

import org.jspecify.annotations.NullMarked;
