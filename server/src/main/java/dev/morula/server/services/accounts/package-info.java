/**
 * Accounts. Each belongs to the app whose authenticator declares its type, and goes with that app.
 * Only apps with the authenticator's signature reach its secrets; others see it if it was made
 * visible to them. Tokens are cached, and otherwise asked of the authenticator's service.
 */
@NullMarked
package dev.morula.server.services.accounts;

import org.jspecify.annotations.NullMarked;
