/**
 * Pending intents: an app's leave for others to send an intent in its name.
 *
 * <p>Equal requests give the same token, and extras are no part of equality. A token outlives its
 * creator's process; it ends when it is cancelled, when its package is force-stopped, or when
 * nobody holds it. This package keeps the tokens, and those who start components send them.
 */
@NullMarked
package dev.morula.server.apps.intent;

import org.jspecify.annotations.NullMarked;
