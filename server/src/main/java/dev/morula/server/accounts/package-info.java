/**
 * Accounts. Each belongs to the app whose authenticator declares its type, and goes with that app.
 * Only apps with the authenticator's signature see it and its secrets. Tokens are cached, and
 * otherwise asked of the authenticator's service.
 */
@NullMarked
package dev.morula.server.accounts;

import org.jspecify.annotations.NullMarked;
