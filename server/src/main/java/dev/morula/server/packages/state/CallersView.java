package dev.morula.server.packages.state;

import android.content.pm.ParceledListSlice;
import android.os.Binder;
import android.os.Parcelable;
import android.os.UserHandle;
import dev.morula.server.core.Caller;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packages as the caller of a Binder method may see them. */
public record CallersView(PackageRegistry registry) {

  /** The packages of a user whom the caller may ask about. */
  public Packages packages(int userId) {
    return registry.snapshot(Caller.current(), userId, "a query of packages");
  }

  public Packages ownPackages() {
    return registry.snapshot(UserHandle.getCallingUserId());
  }

  public Visibility visible() {
    return registry.visibleTo(Binder.getCallingUid());
  }

  /** A package that the caller may know of. */
  public @Nullable InstalledPackage find(@Nullable String name, long flags, int userId) {
    InstalledPackage installed = packages(userId).find(name, flags);
    return installed != null && visible().covers(installed) ? installed : null;
  }

  public InstalledPackage get(String name, int userId) {
    InstalledPackage installed = find(name, 0, userId);
    if (installed == null) {
      throw new IllegalArgumentException("Unknown package: " + name);
    }
    return installed;
  }

  public Stream<InstalledPackage> all(long flags, int userId) {
    return packages(userId).matching(flags).filter(visible()::covers);
  }

  public void enforce(String permission, String operation) {
    registry.snapshot().permissions().enforce(permission, Caller.current(), operation);
  }

  public static <T extends Parcelable> ParceledListSlice<T> slice(Stream<T> items) {
    return new ParceledListSlice<>(items.toList());
  }
}
