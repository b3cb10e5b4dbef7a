/**
 * Builds the system image once, and keeps it in the user's cache for all devices.
 *
 * <p>An image is a function of our own jars and APKs, two pinned Maven artifacts and the JDK. It is
 * built in place, because the AOT cache and the font map hold absolute paths, under a lock, and
 * counts only once its seal is written. Its large, unchanging files are unpacked once and
 * hard-linked.
 */
@NullMarked
package dev.morula.image;

import org.jspecify.annotations.NullMarked;
