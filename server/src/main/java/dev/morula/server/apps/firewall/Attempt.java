package dev.morula.server.apps.firewall;

import android.content.Intent;
import android.content.pm.ComponentInfo;
import dev.morula.server.packages.state.Packages;
import org.jspecify.annotations.Nullable;

/** An intent on its way to a component. */
record Attempt(
    Intent intent,
    @Nullable String resolvedType,
    ComponentInfo target,
    int callerUid,
    Packages packages) {}
