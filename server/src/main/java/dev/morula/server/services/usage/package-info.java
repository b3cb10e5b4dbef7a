/**
 * Usage statistics: the latest resumes, pauses and stops of activities since the boot, and what
 * adds up from them. An app's standby bucket is active until the shell says otherwise or the app is
 * next used, and limits nothing.
 */
@NullMarked
package dev.morula.server.services.usage;

import org.jspecify.annotations.NullMarked;
