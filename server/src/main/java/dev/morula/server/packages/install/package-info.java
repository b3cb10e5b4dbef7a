/**
 * Installing and removing packages, and finding them again at boot.
 *
 * <p>The settings file is the one commit point. An install puts its code in a new folder, writes
 * the file, and only then deletes the old folder; the boot scan deletes folders that the file does
 * not name. So a kill at any moment leaves the old version or the new, whole.
 */
@NullMarked
package dev.morula.server.packages.install;

import org.jspecify.annotations.NullMarked;
