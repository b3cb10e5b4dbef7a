/**
 * The package manager as others meet it: the {@code package} service, {@code pm} and its dump. What
 * they show is in {@code state}, and what they change is done by {@code install}.
 */
@NullMarked
package dev.morula.server.packages.pm;

import org.jspecify.annotations.NullMarked;
