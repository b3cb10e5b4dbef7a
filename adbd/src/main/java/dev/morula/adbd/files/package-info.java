/**
 * The file system as the shell and sync see it.
 *
 * <p>{@code /data} and {@code /sdcard} are the device folder's, and can be written. {@code /system}
 * is the image's, and can only be read. Above them lies a skeleton of empty folders, so that {@code
 * /} can be listed. No other host file can be named, by {@code ..} or through a link.
 */
@NullMarked
package dev.morula.adbd.files;

import org.jspecify.annotations.NullMarked;
