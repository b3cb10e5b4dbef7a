package dev.morula.server.packages.install;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an installer asks for.
 *
 * @param userId whom the package is for, or {@code USER_ALL}
 * @param inheritFrom the installed package whose APKs stay unless the session replaces them
 */
record InstallRequest(
    Set<InstallOption> options,
    int userId,
    @Nullable String installerName,
    @Nullable String inheritFrom) {}
