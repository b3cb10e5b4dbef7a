/**
 * Roles: which app is the user's browser, phone, SMS app and so on.
 *
 * <p>A role has at most one holder. It is the app that was chosen, while that is installed and has
 * the components that the role asks for; else the image's own app, if there is one. A chosen holder
 * gets the role's permissions and becomes the preferred activity for its intents. Home is not
 * stored here: its holder is the package manager's preferred Home.
 */
@NullMarked
package dev.morula.server.packages.role;

import org.jspecify.annotations.NullMarked;
