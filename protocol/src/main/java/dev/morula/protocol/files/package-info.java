/** Writing files so that a kill cannot damage them, and copying and deleting trees of them. */
@NullMarked
package dev.morula.protocol.files;

import org.jspecify.annotations.NullMarked;
