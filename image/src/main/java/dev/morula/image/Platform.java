package dev.morula.image;

import static java.util.Objects.requireNonNull;

import dev.morula.image.fetch.PinnedArtifact;
import dev.morula.image.link.StoredZip;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.UserCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files of {@code /system} that come from Maven artifacts as they are. */
final class Platform {
  /** Names the pinned artifacts and the layout below. Change it when either changes. */
  static final String ID = "16-13921718-2.2";

  static final PinnedArtifact ANDROID_ALL =
      new PinnedArtifact(
          "org.robolectric:android-all:16-robolectric-13921718-2",
          "ead18e465e8a4c2b93a59d7d7a68c1830f3cd8f1b6bcdfd96f45d658ba979ce3");
  static final PinnedArtifact FONTS =
      new PinnedArtifact(
          "org.robolectric:nativeruntime-dist-compat:1.0.20",
          "f25c88ce3a02c5f88cf2fb474c2e9c220ec5fa7ba3ac3deeef3d6d26d7861385");

  private final Path androidAll;
  private final Progress progress;

  Platform(Progress progress) throws IOException {
    this.progress = progress;
    androidAll = ANDROID_ALL.resolve(progress);
  }

  Path androidAll() {
    return androidAll;
  }

  /** Puts the platform's files into {@code image}, sharing their storage with other images. */
  void installInto(ImageFolder image) throws IOException {
    var shared = new SealedFolder(UserCache.root().resolve("platform").resolve(ID));
    shared.ensure(folder -> unpack(new ImageFolder(folder)), () -> {});
    Path from = new ImageFolder(shared.root()).system();
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path to = image.system().resolve(from.relativize(file));
        Files.createDirectories(requireNonNull(to.getParent()));
        try {
          Files.createLink(to, file);
        } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
          Files.copy(file, to);
        }
      }
    }
  }

  private void unpack(ImageFolder image) throws IOException {
    Path fonts = FONTS.resolve(progress);
    progress.step("Unpacking Android's resources and fonts");
    try (var jar = new ZipFile(androidAll.toFile())) {
      copy(jar, nativeLibraryEntry(), image.nativeLibrary());
      copy(jar, "icu/icudt76l.dat", image.icuData());
      copyFolder(jar, "hyphen-data/", image.hyphenData());
      Path zones = image.system().resolve("etc/tz/versioned/9");
      copyFolder(jar, "usr/share/zoneinfo/", zones);
      // ICU's main file has no time zones: Android updates them apart from it.
      for (String name : List.of("metaZones", "timezoneTypes", "windowsZones", "zoneinfo64")) {
        copy(
            jar,
            "android/icu/impl/data/icudata/" + name + ".res",
            zones.resolve("icu/" + name + ".res"));
      }
      writeFrameworkRes(jar, image.frameworkRes());
      CompatConfig.write(jar, image.compatConfig());
      SharedLibraryJars.write(jar, image, progress);
    }
    progress.fraction(0.5);
    try (var jar = new ZipFile(fonts.toFile())) {
      copyFolder(jar, "fonts/", image.fonts());
      copy(jar, "fonts/fonts.xml", image.system().resolve("etc/fonts.xml"));
      copy(jar, "fonts/fonts.xml", image.system().resolve("etc/font_fallback.xml"));
    }
  }

  private static String nativeLibraryEntry() throws IOException {
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    if (!system.equals("Linux amd64")) {
      throw new IOException("Morula runs on Linux x86-64, and this is " + system + ".");
    }
    return "native/linux/x86_64/libandroid_runtime.so";
  }

  private static void writeFrameworkRes(ZipFile jar, Path apk) throws IOException {
    try (var out = new StoredZip(apk)) {
      // First, which aligns it to four bytes: only then is it mapped, and shared by all processes.
      out.add("resources.arsc", read(jar, "resources.arsc"));
      out.add("AndroidManifest.xml", read(jar, "AndroidManifest.xml"));
      for (String folder : List.of("res/", "assets/")) {
        for (String name : filesIn(jar, folder)) {
          out.add(name, read(jar, name));
        }
      }
    }
  }

  private static void copyFolder(ZipFile jar, String folder, Path to) throws IOException {
    for (String name : filesIn(jar, folder)) {
      copy(jar, name, to.resolve(name.substring(folder.length())));
    }
  }

  private static List<String> filesIn(ZipFile jar, String folder) {
    return jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
        .toList();
  }

  private static void copy(ZipFile jar, String name, Path to) throws IOException {
    Files.createDirectories(requireNonNull(to.getParent()));
    Files.write(to, read(jar, name));
  }

  private static byte[] read(ZipFile jar, String name) throws IOException {
    try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
      return in.readAllBytes();
    }
  }
}
