package dev.morula.server.packages.state;

import com.android.internal.pm.pkg.component.ParsedProviderImpl;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** Registries for the tests of other packages. */
public final class TestRegistry {
  private TestRegistry() {}

  /** One app, whose private provider has the authority {@code files} and allows grants. */
  public static PackageRegistry withFileProvider(Path folder, int uid) {
    var owner = new TestPackage("owner").provider("files");
    ((ParsedProviderImpl) owner.manifest.getProviders().getFirst()).setGrantUriPermissions(true);
    return new PackageRegistry(
        new PackageSettingsFile(folder.resolve("packages.json")),
        CompletableFuture.completedFuture(TestPackage.catalog(owner.as(uid))));
  }
}
