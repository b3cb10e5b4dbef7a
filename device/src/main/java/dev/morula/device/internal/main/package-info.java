/**
 * The main class of init's JVM, which puts init and adbd together. Not API.
 *
 * <p>This package alone is packed into the image, so it names nothing else of its module. Whoever
 * starts the JVM talks to it in two ways. Standard output tells how the boot went. Standard input
 * brings the settings for downloads, and is then a lifeline: the device stops when that ends,
 * unless it was detached first. After the boot, anybody who can enter the run folder can use the
 * shell socket.
 */
@NullMarked
package dev.morula.device.internal.main;

import org.jspecify.annotations.NullMarked;
