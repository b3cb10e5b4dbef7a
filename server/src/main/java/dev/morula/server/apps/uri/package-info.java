/**
 * URI grants: leave to use one URI of a provider that an app may not otherwise open.
 *
 * <p>Only an app that can use a URI itself can pass it on, and only if the provider allows grants.
 * A grant that came with an intent ends with the activity or service that received it; any other
 * ends when it is revoked, when either package is removed, or with the boot. One that was offered
 * as persistable and taken outlasts its receiver and the boot.
 *
 * <p>MediaStore decides for each URI who may use it. The loop cannot wait for that answer, so a
 * grant of such a URI is checked when it is used.
 */
@NullMarked
package dev.morula.server.apps.uri;

import org.jspecify.annotations.NullMarked;
