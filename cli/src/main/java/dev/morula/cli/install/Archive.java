package dev.morula.cli.install;

import dev.morula.protocol.ApiLevel;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/**
 * An {@code .apks} or {@code .xapk} file: a zip of one app's APKs, and perhaps of its OBB files.
 */
final class Archive {
  private static final long MAX_BYTES = 8L << 30;
  private static final int MAX_FILES = 10_000;
  private static final Pattern OBB = Pattern.compile("Android/obb/\\w[\\w.]*/\\w[\\w.-]*");
  private static final Pattern FOR_ABI =
      Pattern.compile("(.*config\\.)(armeabi|armeabi_v7a|arm64_v8a|x86|riscv64)");

  private final Path file;
  private final Path scratch;
  private long bytes;

  Archive(Path file, Path scratch) {
    this.file = file;
    this.scratch = scratch;
  }

  static boolean is(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (var zip = new ZipFile(file.toFile())) {
      return zip.getEntry("AndroidManifest.xml") == null
          && zip.getEntry("BundleConfig.pb") == null
          && zip.stream().anyMatch(entry -> entry.getName().endsWith(".apk"));
    } catch (ZipException | EOFException noZip) {
      return false;
    }
  }

  AppFiles unpack() throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      if (zip.size() > MAX_FILES) {
        throw new IOException(file + " has more than " + MAX_FILES + " files.");
      }
      // Beside its splits, bundletool may put whole APKs for old devices, and an instant app.
      boolean split = zip.stream().anyMatch(entry -> entry.getName().startsWith("splits/"));
      Map<String, Part> parts = new TreeMap<>();
      Map<String, Path> extras = new TreeMap<>();
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        String name = entry.getName();
        if (OBB.matcher(name).matches()) {
          extras.put("/sdcard/" + name, extract(zip, entry));
        } else if (name.endsWith(".apk")
            && !name.startsWith("__MACOSX/")
            && (!split || name.matches("(splits|asset-slices)/.*"))) {
          Part part = read(extract(zip, entry), name);
          parts.merge(part.split(), part, this::fitter);
        }
      }
      Set<String> names = Set.copyOf(parts.keySet());
      parts.keySet().removeIf(name -> isForAnotherAbi(name, names));
      if (!parts.containsKey("")) {
        throw new IOException(file + " is an archive of APKs, but has no base APK.");
      }
      if (parts.values().stream().map(part -> part.apk().packageName()).distinct().count() > 1) {
        throw severalApps();
      }
      return new AppFiles(file, new ArrayList<>(parts.values()), extras);
    } catch (ZipException | EOFException e) {
      throw new IOException(file + " is truncated or damaged: " + e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private IOException severalApps() {
    return new IOException(file + " holds several apps: unpack it.");
  }

  private Part read(Path extracted, String name) throws IOException {
    try {
      return Part.read(extracted);
    } catch (IOException e) {
      throw new IOException(
          file
              + " is an archive of APKs, in which "
              + String.valueOf(e.getMessage()).replace(extracted.toString(), name),
          e);
    }
  }

  /** Of two variants, the one for the newest Android that this device is. */
  private Part fitter(Part first, Part second) {
    if (!first.apk().packageName().equals(second.apk().packageName())) {
      throw new UncheckedIOException(severalApps());
    }
    return second.minSdk() <= ApiLevel.SDK
            && (second.minSdk() >= first.minSdk() || first.minSdk() > ApiLevel.SDK)
        ? second
        : first;
  }

  private static boolean isForAnotherAbi(String split, Set<String> all) {
    Matcher abi = FOR_ABI.matcher(split);
    return abi.matches() && all.contains(abi.group(1) + "x86_64");
  }

  /** An entry's name never becomes part of a path. */
  private Path extract(ZipFile zip, ZipEntry entry) throws IOException {
    Path target = Files.createTempFile(scratch, "", ".apk");
    try (InputStream in = zip.getInputStream(entry);
        OutputStream out = Files.newOutputStream(target)) {
      bytes += IOUtils.copyLarge(in, out, 0, MAX_BYTES - bytes + 1);
    }
    if (bytes > MAX_BYTES) {
      throw new IOException(file + " unpacks to more than " + (MAX_BYTES >> 30) + " GiB.");
    }
    return target;
  }
}
