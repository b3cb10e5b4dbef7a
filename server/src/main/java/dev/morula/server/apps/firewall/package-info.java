/**
 * The intent firewall: rules in {@code /data/system/ifw/*.xml}, in Android's syntax, that block or
 * log starts of activities and services, and deliveries to manifests' receivers.
 *
 * <p>A rule applies to an intent if one of its {@code intent-filter}s or {@code component-filter}s
 * matches, and all of its other conditions do. The folder is looked at for each check, so a file
 * holds from the moment that it is written. A file with any error is skipped whole.
 */
@NullMarked
package dev.morula.server.apps.firewall;

import org.jspecify.annotations.NullMarked;
