package dev.morula.server.pm;

import android.content.pm.ComponentInfo;
import com.android.internal.pm.pkg.component.ParsedMainComponent;

/**
 * A declared component.
 *
 * @param template its info without the package's state; callers get copies
 */
record Component(ComponentKind kind, ParsedMainComponent declared, ComponentInfo template) {
  String className() {
    return template.name;
  }
}
