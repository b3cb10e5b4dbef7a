package dev.morula.server.packages.permission;

import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import com.android.internal.pm.pkg.component.ParsedPermissionGroup;
import dev.morula.server.packages.state.Catalog;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The permissions and groups that packages define, for those who list them. */
public record PermissionGroupIndex(Catalog catalog) {
  public Stream<PermissionInfo> permissions() {
    return catalog.all().stream()
        .flatMap(each -> each.apk().permissions().values().stream())
        .map(PermissionInfo::new);
  }

  public Stream<PermissionGroupInfo> groups() {
    return catalog.all().stream()
        .flatMap(each -> each.apk().manifest().getPermissionGroups().stream())
        .map(PermissionGroupIndex::describe);
  }

  @Nullable PermissionGroupInfo group(String name) {
    return groups().filter(group -> group.name.equals(name)).findFirst().orElse(null);
  }

  private static PermissionGroupInfo describe(ParsedPermissionGroup declared) {
    var info =
        new PermissionGroupInfo(
            declared.getRequestDetailRes(),
            declared.getBackgroundRequestRes(),
            declared.getBackgroundRequestDetailRes());
    info.name = declared.getName();
    info.packageName = declared.getPackageName();
    info.labelRes = declared.getLabelRes();
    info.nonLocalizedLabel = declared.getNonLocalizedLabel();
    info.icon = declared.getIcon();
    info.descriptionRes = declared.getDescriptionRes();
    info.requestRes = declared.getRequestRes();
    info.priority = declared.getPriority();
    return info;
  }
}
