/**
 * The handlers of SMS, mail and sharing. Each shows the draft that an intent describes, and reads
 * its attachments as a real app would, so that a missing grant shows. Nothing is ever sent.
 */
@NullMarked
package dev.morula.messaging;

import org.jspecify.annotations.NullMarked;
