/**
 * The drop box: reports of crashes, hangs and the like, kept in files so that they outlast both the
 * log and a reboot. The oldest go when there are too many.
 */
@NullMarked
package dev.morula.server.tools.dropbox;

import org.jspecify.annotations.NullMarked;
