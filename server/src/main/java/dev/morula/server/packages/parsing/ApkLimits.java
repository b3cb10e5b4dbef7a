package dev.morula.server.packages.parsing;

import android.content.pm.PackageManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses, from its directory alone, an archive that is far beyond any real app. */
public final class ApkLimits {
  /** Above Google Play's limit for an app with all its splits. */
  public static final long MAX_BYTES = 4L << 30;

  static final int MAX_ENTRIES = 200_000;
  static final long MAX_UNPACKED_BYTES = 8L << 30;

  /** The manifest, the resource table and each dex file are read into memory whole. */
  static final long MAX_LOADED_BYTES = 256L << 20;

  private static final Pattern LOADED =
      Pattern.compile("AndroidManifest\\.xml|resources\\.arsc|classes\\d*\\.dex");

  private ApkLimits() {}

  public static void check(Path apk) throws PackageManagerException {
    try (var zip = new ZipFile(apk.toFile())) {
      require("bytes", Files.size(apk), MAX_BYTES);
      require("entries", zip.size(), MAX_ENTRIES);
      long unpacked = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        unpacked += Math.min(entry.getSize(), MAX_UNPACKED_BYTES + 1);
        if (LOADED.matcher(entry.getName()).matches()) {
          require("bytes in " + entry.getName(), entry.getSize(), MAX_LOADED_BYTES);
        }
      }
      require("bytes unpacked", unpacked, MAX_UNPACKED_BYTES);
    } catch (IOException e) {
      throw new PackageManagerException(
          PackageManager.INSTALL_PARSE_FAILED_NOT_APK,
          "The file is no APK: " + NotAnApk.diagnose(apk).orElse(e.toString()));
    }
  }

  private static void require(String what, long count, long limit) throws PackageManagerException {
    if (count > limit) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_INVALID_APK,
          "The APK has " + count + " " + what + ", and the limit is " + limit);
    }
  }
}
