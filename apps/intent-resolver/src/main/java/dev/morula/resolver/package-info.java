/**
 * The screens on which the user chooses an app: the chooser that an app asks for, and the resolver
 * that the system shows when an intent matches several activities equally well.
 *
 * <p>The choice starts with the rights of the app that sent the intent, and its result goes to that
 * app.
 */
@NullMarked
package dev.morula.resolver;

import org.jspecify.annotations.NullMarked;
