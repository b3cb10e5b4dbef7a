/**
 * The sync manager. A target is an account and a provider's authority, and an app's sync adapter
 * serves all targets of one account type and authority.
 *
 * <p>{@code SyncSettings} keeps what apps have set, periodic syncs too. {@code SyncQueue} holds the
 * syncs that wait and those that run, and belongs to the loop. Settings are judged when a sync is
 * asked for, and again when it is due. A target runs one sync at a time, and none without a
 * network. After a soft error it backs off, and the sync is tried again.
 */
@NullMarked
package dev.morula.server.services.sync;

import org.jspecify.annotations.NullMarked;
