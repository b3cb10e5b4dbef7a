/** The small services that apps use, such as notifications, alarms, jobs and accounts. */
@NullMarked
package dev.morula.server.services;

import org.jspecify.annotations.NullMarked;
