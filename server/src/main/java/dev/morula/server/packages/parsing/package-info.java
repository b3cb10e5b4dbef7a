/**
 * Reads an APK with the framework's own parser, and knows the features and libraries that its
 * manifest may ask for.
 */
@NullMarked
package dev.morula.server.packages.parsing;

import org.jspecify.annotations.NullMarked;
