/** The text-to-speech engine. It takes as long as a voice would, and what it makes is silence. */
@NullMarked
package dev.morula.speech;

import org.jspecify.annotations.NullMarked;
