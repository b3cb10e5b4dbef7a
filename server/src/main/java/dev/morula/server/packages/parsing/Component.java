package dev.morula.server.packages.parsing;

import android.content.pm.ComponentInfo;
import com.android.internal.pm.pkg.component.ParsedMainComponent;

/**
 * A declared component.
 *
 * @param template its info without the package's state; callers get copies
 */
public record Component(ComponentKind kind, ParsedMainComponent declared, ComponentInfo template) {
  public String className() {
    return template.name;
  }
}
