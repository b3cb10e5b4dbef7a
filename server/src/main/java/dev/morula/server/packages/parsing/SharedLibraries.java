package dev.morula.server.packages.parsing;

import android.content.pm.SharedLibraryInfo;
import android.content.pm.VersionedPackage;
import android.os.Build;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import dev.morula.protocol.folder.ImageFolder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The libraries of the image that a manifest may ask for. */
public record SharedLibraries(ImageFolder image) {
  private static final String TEST_BASE = "android.test.base";
  private static final String TEST_MOCK = "android.test.mock";
  private static final String TEST_RUNNER = "android.test.runner";
  private static final String HTTP = "org.apache.http.legacy";

  public static final List<String> NAMES = List.of(TEST_BASE, TEST_MOCK, TEST_RUNNER, HTTP);

  /** Those that a package names, and those that were part of the framework at its target SDK. */
  List<SharedLibraryInfo> usedBy(PackageImpl manifest) {
    Set<String> used = new HashSet<>(manifest.getUsesLibraries());
    used.addAll(manifest.getUsesOptionalLibraries());
    if (manifest.getTargetSdkVersion() < Build.VERSION_CODES.P) {
      used.add(HTTP);
    }
    if (used.contains(TEST_RUNNER)) {
      used.add(TEST_MOCK);
    }
    if (used.contains(TEST_MOCK) || manifest.getTargetSdkVersion() < Build.VERSION_CODES.R) {
      used.add(TEST_BASE);
    }
    return NAMES.stream().filter(used::contains).map(this::describe).toList();
  }

  public SharedLibraryInfo describe(String name) {
    List<SharedLibraryInfo> dependencies =
        name.equals(TEST_RUNNER) ? List.of(describe(TEST_BASE), describe(TEST_MOCK)) : null;
    return new SharedLibraryInfo(
        image.sharedLibrary(name).toString(),
        null,
        null,
        name,
        SharedLibraryInfo.VERSION_UNDEFINED,
        SharedLibraryInfo.TYPE_BUILTIN,
        new VersionedPackage(ParsedApk.PLATFORM, 0),
        null,
        dependencies,
        /* isNative= */ false);
  }
}
