package dev.morula.server.packages.parsing;

import android.content.pm.PackageManager;
import android.content.pm.parsing.result.ParseInput;
import android.content.pm.parsing.result.ParseTypeImpl;
import android.content.res.TypedArray;
import android.util.DisplayMetrics;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import com.android.internal.pm.parsing.pkg.ParsedPackage;
import com.android.internal.pm.pkg.parsing.ParsingPackage;
import com.android.internal.pm.pkg.parsing.ParsingPackageUtils;
import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** Reads packages with the framework's parser. */
public final class ApkParser implements ParsingPackageUtils.Callback {
  private final ParsingPackageUtils parser;

  private final SharedLibraries libraries;

  public ApkParser(ImageFolder image) {
    libraries = new SharedLibraries(image);
    var metrics = new DisplayMetrics();
    metrics.setToDefaults();
    parser = new ParsingPackageUtils(null, metrics, SplitPermissions.ALL, this);
  }

  /** Parses an APK of the image, which is spared the rules that depend on the target SDK. */
  public ParsedApk parseSystem(Path apk, PackageCacher cache) throws PackageManagerException {
    String name = String.valueOf(apk.getFileName());
    ParsedPackage parsed = cache.read(name, apk, this);
    if (parsed == null) {
      var input = new ParseTypeImpl((change, packageName, targetSdk) -> false);
      parsed = parse(input, apk, ParsingPackageUtils.PARSE_IS_SYSTEM_DIR);
      cache.write(name, apk, parsed);
    }
    parsed.setSystem(true).setPrivileged(true).setSignedWithPlatformKey(true);
    if (parsed.isDirectBootAware()) {
      parsed.setAllComponentsDirectBootAware(true);
    }
    return finish(parsed);
  }

  /** Parses a folder with a base APK and its splits, and drops what only the system may declare. */
  public ParsedApk parseInstalled(Path folder) throws PackageManagerException {
    return finishInstalled(parseFolder(folder));
  }

  /** The same, from the cache if it has the package. */
  public ParsedApk parseInstalled(Path folder, String name, PackageCacher cache)
      throws PackageManagerException {
    ParsedPackage parsed = cache.read(name, folder, this);
    if (parsed == null) {
      parsed = parseFolder(folder);
      cache.write(name, folder, parsed);
    }
    return finishInstalled(parsed);
  }

  /**
   * Libraries are extracted here, so that a package which an older Morula installed gets them too.
   */
  private ParsedPackage parseFolder(Path folder) throws PackageManagerException {
    ParsedPackage parsed = parse(ParseTypeImpl.forParsingWithoutPlatformCompat(), folder, 0);
    try {
      return parsed.setPrimaryCpuAbi(
          NativeLibraries.prepare(folder, parsed.isExtractNativeLibrariesRequested())
              ? NativeLibraries.ABI
              : null);
    } catch (IOException e) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_INVALID_APK,
          "Failed to extract native libraries: " + e.getMessage());
    }
  }

  private ParsedApk finishInstalled(ParsedPackage parsed) {
    parsed.clearProtectedBroadcasts().markNotActivitiesAsNotExportedIfSingleUser();
    parsed.setCoreApp(false).setPersistent(false).setDefaultToDeviceProtectedStorage(false);
    return finish(parsed);
  }

  private ParsedApk finish(ParsedPackage parsed) {
    var manifest = (PackageImpl) parsed.hideAsFinal();
    return new ParsedApk(manifest, libraries.usedBy(manifest));
  }

  private ParsedPackage parse(ParseInput input, Path path, int flags)
      throws PackageManagerException {
    return PackageManagerException.resultOf(parser.parsePackage(input, path.toFile(), flags))
        .hideAsParsed();
  }

  @Override
  public boolean hasFeature(String feature) {
    return SystemFeatures.NAMES.contains(feature);
  }

  @Override
  public ParsingPackage startParsingPackage(
      String packageName, String baseApkPath, String path, TypedArray manifest, boolean isCoreApp) {
    return PackageImpl.forParsing(packageName, baseApkPath, path, manifest, isCoreApp, this);
  }

  @Override
  public Set<String> getHiddenApiWhitelistedApps() {
    return Set.of();
  }

  @Override
  public Set<String> getInstallConstraintsAllowlist() {
    return Set.of();
  }
}
