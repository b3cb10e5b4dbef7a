/** Shared storage as documents, under the three authorities and with the ids that Android uses. */
@NullMarked
package dev.morula.media.documents;

import org.jspecify.annotations.NullMarked;
