package dev.morula.server.packages.install;

import android.os.UserHandle;
import android.util.Slog;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.server.packages.parsing.ApkParser;
import dev.morula.server.packages.parsing.PackageCacher;
import dev.morula.server.packages.parsing.PackageManagerException;
import dev.morula.server.packages.parsing.ParsedApk;
import dev.morula.server.packages.state.Catalog;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageSetting;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Users;
import dev.morula.server.packages.state.Viewpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the packages at boot: the platform's, the image's, and those that were installed. */
public final class PackageScanner {
  private static final String TAG = "PackageManager";

  private final Viewpoint device;
  private final ImageFolder image;
  private final ApkParser parser;
  private final PackageCacher cache;

  public PackageScanner(Viewpoint device, ImageFolder image) {
    this.device = device;
    this.image = image;
    parser = new ApkParser(image);
    cache =
        new PackageCacher(
            device.installer().device().data().resolve("system/package_cache"), image);
  }

  public Catalog scan(List<PackageSetting> stored) throws IOException {
    // A user exists for as long as it has the platform's package.
    Set<Integer> users =
        stored.stream()
            .filter(setting -> setting.name().equals(Packages.PLATFORM))
            .map(setting -> setting.users().keySet())
            .findFirst()
            .orElse(Set.of(UserHandle.USER_SYSTEM));
    List<InstalledPackage> known = new ArrayList<>();
    Map<String, PackageSetting> ofImage = new HashMap<>();
    Set<Path> inUse = new HashSet<>();
    for (PackageSetting setting : stored) {
      String code = setting.codeFolder();
      if (code == null) {
        ofImage.put(setting.name(), setting);
        continue;
      }
      inUse.add(installed().resolve(Path.of(code).getName(0)));
    }
    List<Optional<ParsedApk>> parsed = stored.parallelStream().map(this::parseInstalled).toList();
    for (int i = 0; i < stored.size(); i++) {
      Optional<ParsedApk> apk = parsed.get(i);
      if (apk.isPresent()) {
        known.add(prepare(apk.get(), stored.get(i)));
      }
    }
    cache.keepOnly(stored.stream().map(PackageSetting::name).collect(Collectors.toSet()));
    for (Path folder : FileTrees.entriesOf(installed())) {
      if (!inUse.contains(folder)) {
        FileTrees.delete(folder);
      }
    }

    List<ParsedApk> fresh = new ArrayList<>();
    for (ParsedApk apk : parseImage()) {
      PackageSetting setting = ofImage.get(apk.name());
      if (setting == null) {
        fresh.add(apk);
      } else {
        known.add(prepare(apk, setting));
      }
    }
    // New packages come last, so that they cannot take the uid of one that the device remembers.
    var packages = new Catalog(device, Users.of(users), known);
    for (ParsedApk apk : fresh) {
      packages =
          packages.with(
              prepare(apk, PackageSetting.ofImage(apk.name(), packages.appIdFor(apk), users)));
    }
    return packages;
  }

  /** Empty for a package of the image, and for one that is damaged. */
  private Optional<ParsedApk> parseInstalled(PackageSetting setting) {
    String code = setting.codeFolder();
    if (code == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(parser.parseInstalled(installed().resolve(code), setting.name(), cache));
    } catch (PackageManagerException e) {
      Slog.e(TAG, "Skipping " + setting.name() + ", whose code is damaged: " + e.getMessage());
      return Optional.empty();
    }
  }

  private List<ParsedApk> parseImage() throws IOException {
    List<Path> files = new ArrayList<>(List.of(image.frameworkRes()));
    files.addAll(FileTrees.entriesOf(image.systemApps()));
    var ofImage = new PackageCacher(image.packageCache(), image);
    List<ParsedApk> apks = new ArrayList<>();
    for (Path file : files) {
      try {
        apks.add(parser.parseSystem(file, ofImage));
      } catch (PackageManagerException e) {
        throw new IOException("The system image is damaged: " + file + ": " + e.getMessage(), e);
      }
    }
    return apks;
  }

  private InstalledPackage prepare(ParsedApk apk, PackageSetting setting) throws IOException {
    for (int user : setting.users().keySet()) {
      device.installer().createAppData(apk.name(), user);
    }
    return new InstalledPackage(apk, setting, device);
  }

  private Path installed() {
    return InstallSession.appFolder(device.installer().device());
  }
}
