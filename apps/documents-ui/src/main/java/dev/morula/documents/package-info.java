/**
 * The documents UI, through which the user gives an app a file or a folder of any {@code
 * DocumentsProvider}. A provider is another app's code: it is called off the main thread, and its
 * failure is a message on the screen.
 */
@NullMarked
package dev.morula.documents;

import org.jspecify.annotations.NullMarked;
