/** Apps' services that the user enables in a setting, and that the system then keeps bound. */
@NullMarked
package dev.morula.server.services.managed;

import org.jspecify.annotations.NullMarked;
