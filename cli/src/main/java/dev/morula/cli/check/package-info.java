/**
 * {@code morula check}. {@code Check} shares the time out between three workers, which all use one
 * app through its {@code Hands}.
 *
 * <ul>
 *   <li>The {@code Explorer} tries controls. The {@code Walker} sorts the screens that come into
 *       pages, and keeps an {@code Atlas} of the ways between them, so a clean start is rare.
 *   <li>{@code Trials} disturb each page, in rounds of several disturbances. A round ends in the
 *       configuration that it began in, so a correct screen looks the same before and after.
 *   <li>What differs is only a suspicion, until the {@code Judge} has seen it again on a clean app,
 *       and not without the disturbance.
 * </ul>
 *
 * <p>A case passes only if it has been tried. All that is left at the end is a gap in the {@code
 * Results}, with its reason.
 */
@NullMarked
package dev.morula.cli.check;

import org.jspecify.annotations.NullMarked;
