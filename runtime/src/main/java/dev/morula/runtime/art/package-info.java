/**
 * What ART gives a process: its runtime object, class loading from dex, and the freeing of native
 * memory.
 */
@NullMarked
package dev.morula.runtime.art;

import org.jspecify.annotations.NullMarked;
