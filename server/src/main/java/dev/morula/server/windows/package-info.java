/** What is on the screen: tasks and their activities, windows, displays, layers and input. */
@NullMarked
package dev.morula.server.windows;

import org.jspecify.annotations.NullMarked;
