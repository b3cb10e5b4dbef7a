package dev.morula.server.packages.install;

import static java.util.Objects.requireNonNullElse;

import android.content.pm.PackageManager;
import android.content.pm.parsing.ApkLite;
import android.content.pm.parsing.ApkLiteParseUtils;
import android.content.pm.parsing.result.ParseResult;
import android.content.pm.parsing.result.ParseTypeImpl;
import com.android.internal.annotations.GuardedBy;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.server.packages.parsing.ApkLimits;
import dev.morula.server.packages.parsing.NativeLibraries;
import dev.morula.server.packages.parsing.NotAnApk;
import dev.morula.server.packages.parsing.PackageManagerException;
import dev.morula.server.packages.state.InstalledPackage;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The APKs of one install, gathered in a folder under {@code /data/app} that nothing names yet. */
final class InstallSession {

  private final int id = ThreadLocalRandom.current().nextInt(1, Integer.MAX_VALUE);
  private final InstallRequest request;
  private final Path folder;

  /** By the client's name for each, which never becomes part of a path. */
  @GuardedBy("this")
  private final Map<String, Path> files = new LinkedHashMap<>();

  InstallSession(DeviceFolder device, InstallRequest request) throws IOException {
    this.request = request;
    folder = Files.createDirectories(appFolder(device).resolve("~~" + randomName()));
  }

  static Path appFolder(DeviceFolder device) {
    return device.data().resolve("app");
  }

  int id() {
    return id;
  }

  InstallRequest request() {
    return request;
  }

  synchronized List<String> names() {
    return List.copyOf(files.keySet());
  }

  synchronized Path fileFor(String name) {
    Path next = folder.resolve(files.size() + ".apk");
    return files.computeIfAbsent(name, _ -> next);
  }

  /** Stores the next {@code size} bytes of a stream that may stay open after them. */
  synchronized void write(String name, InputStream in, long size) throws IOException {
    if (size > ApkLimits.MAX_BYTES) {
      throw new IOException(
          "An APK of " + size + " bytes is over the limit of " + ApkLimits.MAX_BYTES);
    }
    try (var out = new FileOutputStream(fileFor(name).toFile())) {
      byte[] buffer = new byte[1 << 16];
      for (long left = size; left > 0; ) {
        int read = in.read(buffer, 0, (int) Math.min(buffer.length, left));
        if (read < 0) {
          throw new EOFException("The stream ended " + left + " bytes short of " + size);
        }
        out.write(buffer, 0, read);
        left -= read;
      }
      out.getFD().sync();
    }
  }

  /** Gives the APKs the names that they keep, and returns the folder that holds them. */
  synchronized Path seal(@Nullable InstalledPackage inherited)
      throws PackageManagerException, IOException {
    if (request.inheritFrom() != null && (inherited == null || inherited.isSystem())) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_INVALID_APK,
          "Missing existing base package for " + request.inheritFrom());
    }
    Path code = null;
    for (Path file : files.values()) {
      ApkLimits.check(file);
      ApkLite apk = readHeader(file);
      if (code == null) {
        code = Files.createDirectory(folder.resolve(apk.getPackageName() + "-" + randomName()));
      }
      Path target =
          code.resolve(
              apk.getSplitName() == null ? "base.apk" : "split_" + apk.getSplitName() + ".apk");
      if (Files.exists(target)) {
        throw new PackageManagerException(
            PackageManager.INSTALL_FAILED_INVALID_APK,
            "Split " + apk.getSplitName() + " was defined multiple times");
      }
      Files.move(file, target);
    }
    if (code == null) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_INVALID_APK, "No packages staged");
    }
    if (inherited != null) {
      for (Path kept : NativeLibraries.apksIn(Path.of(inherited.apk().manifest().getPath()))) {
        if (!Files.exists(code.resolve(kept.getFileName()))) {
          Files.copy(kept, code.resolve(kept.getFileName()));
        }
      }
    }
    checkSplits(code);
    return code;
  }

  /** The APKs that a store makes from a bundle say which others they cannot do without. */
  private static void checkSplits(Path code) throws PackageManagerException, IOException {
    List<Path> apks = NativeLibraries.apksIn(code);
    Set<String> missing = new TreeSet<>();
    Set<String> present = new HashSet<>();
    for (Path file : apks) {
      ApkLite apk = readHeader(file);
      missing.addAll(requireNonNullElse(apk.getRequiredSplitTypes(), Set.of()));
      present.addAll(requireNonNullElse(apk.getSplitTypes(), Set.of()));
      if (apk.isSplitRequired() && apks.size() == 1) {
        missing.add("any");
      }
    }
    missing.removeAll(present);
    if (!missing.isEmpty()) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_MISSING_SPLIT,
          "Missing split of type " + missing + ". Install all of the app's APKs together");
    }
  }

  private static ApkLite readHeader(Path file) throws PackageManagerException {
    ParseResult<ApkLite> result =
        ApkLiteParseUtils.parseApkLite(
            ParseTypeImpl.forParsingWithoutPlatformCompat(), file.toFile(), 0);
    Optional<String> diagnosis = result.isError() ? NotAnApk.diagnose(file) : Optional.empty();
    if (diagnosis.isPresent()) {
      throw new PackageManagerException(
          result.getErrorCode(), "The file is no APK: " + diagnosis.get());
    }
    return PackageManagerException.resultOf(result);
  }

  synchronized void abandon() throws IOException {
    FileTrees.delete(folder);
  }

  private static String randomName() {
    byte[] bytes = new byte[16];
    ThreadLocalRandom.current().nextBytes(bytes);
    return Base64.getUrlEncoder().encodeToString(bytes);
  }
}
