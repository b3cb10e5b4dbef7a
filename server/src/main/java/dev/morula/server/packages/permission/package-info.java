/** Granting and revoking runtime permissions. */
@NullMarked
package dev.morula.server.packages.permission;

import org.jspecify.annotations.NullMarked;
