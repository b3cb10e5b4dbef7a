/**
 * Gets the files that Morula does not ship, through the user's own package tools, so that their
 * mirrors, proxies and credentials apply.
 *
 * <p>Every file is named with its SHA-256 and checked against it, wherever it came from. A fetch
 * that is killed or raced leaves nothing half-written under a final name.
 */
@NullMarked
package dev.morula.image.fetch;

import org.jspecify.annotations.NullMarked;
