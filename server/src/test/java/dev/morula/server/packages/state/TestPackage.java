package dev.morula.server.packages.state;

import android.content.IntentFilter;
import android.os.Build;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import com.android.internal.pm.pkg.component.ParsedActivityImpl;
import com.android.internal.pm.pkg.component.ParsedIntentInfoImpl;
import com.android.internal.pm.pkg.component.ParsedPermissionImpl;
import com.android.internal.pm.pkg.component.ParsedProviderImpl;
import com.android.internal.pm.pkg.component.ParsedUsesPermissionImpl;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.server.packages.parsing.ParsedApk;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Declares a package as the parser would, without an APK. */
public final class TestPackage {
  private static final Viewpoint DEVICE =
      new Viewpoint(new Installer(new DeviceFolder(Path.of("/device"))), 0, false, false);

  public final PackageImpl manifest;
  private boolean system;

  public TestPackage(String name) {
    manifest = (PackageImpl) PackageImpl.forTesting(name, "/" + name + "/base.apk");
    manifest.setTargetSdkVersion(Build.VERSION_CODES.BAKLAVA).setEnabled(true);
  }

  public TestPackage ofImage() {
    system = true;
    manifest.setSystem(true);
    return this;
  }

  TestPackage activity(String className, IntentFilter filter) {
    var declared = new ParsedIntentInfoImpl();
    IntentFilter target = declared.getIntentFilter();
    target.setPriority(filter.getPriority());
    filter.actionsIterator().forEachRemaining(target::addAction);
    for (int i = 0; i < filter.countCategories(); i++) {
      target.addCategory(filter.getCategory(i));
    }
    var activity = new ParsedActivityImpl();
    activity.setName(className);
    activity.setPackageName(manifest.getPackageName());
    activity.setExported(true);
    activity.addIntent(declared);
    manifest.addActivity(activity);
    return this;
  }

  public TestPackage provider(String authority) {
    var provider = new ParsedProviderImpl();
    provider.setName("Provider");
    provider.setPackageName(manifest.getPackageName());
    provider.setAuthority(authority);
    manifest.addProvider(provider);
    return this;
  }

  TestPackage defines(String name, int protectionLevel) {
    var permission = new ParsedPermissionImpl();
    permission.setName(name);
    permission.setPackageName(manifest.getPackageName());
    permission.setProtectionLevel(protectionLevel);
    manifest.addPermission(permission);
    return this;
  }

  TestPackage requests(String permission) {
    manifest.addUsesPermission(new ParsedUsesPermissionImpl(permission, 0));
    return this;
  }

  public InstalledPackage as(int uid) {
    String name = manifest.getPackageName();
    var apk = new ParsedApk((PackageImpl) manifest.hideAsParsed().hideAsFinal(), List.of());
    return new InstalledPackage(
        apk,
        new PackageSetting(
            name, uid, system ? null : name, 0, 0, null, false, Map.of(0, UserState.fresh(system))),
        DEVICE);
  }

  public static Catalog catalog(InstalledPackage... packages) {
    return new Catalog(DEVICE, Users.of(Set.of(0)), List.of(packages));
  }
}
