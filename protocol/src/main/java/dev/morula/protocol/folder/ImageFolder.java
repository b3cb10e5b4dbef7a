package dev.morula.protocol.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A built system image: read-only, and shared by all of a user's devices. */
public record ImageFolder(Path root) {
  /** The system property that names this folder in every process of the device. */
  public static final String PROPERTY = "morula.image";

  /**
   * The libraries that the NDK promises. All may be linked to, though only some have functions
   * here.
   */
  public static final List<String> NDK_LIBRARIES =
      List.of(
          "libEGL.so",
          "libGLESv1_CM.so",
          "libGLESv2.so",
          "libGLESv3.so",
          "libOpenMAXAL.so",
          "libOpenSLES.so",
          "libaaudio.so",
          "libamidi.so",
          "libandroid.so",
          "libbinder_ndk.so",
          "libc.so",
          "libcamera2ndk.so",
          "libdl.so",
          "libicu.so",
          "libjnigraphics.so",
          "liblog.so",
          "libm.so",
          "libmediandk.so",
          "libnativehelper.so",
          "libnativewindow.so",
          "libneuralnetworks.so",
          "libstdc++.so",
          "libsync.so",
          "libvulkan.so",
          "libz.so");

  /** The image that this process runs from. */
  public static ImageFolder ofThisProcess() {
    return new ImageFolder(FolderPaths.requiredPath(PROPERTY));
  }

  /** Android's {@code /system}. */
  public Path system() {
    return root.resolve("system");
  }

  /** The framework's classes, rewritten for the JVM. */
  public Path frameworkJar() {
    return system().resolve("framework/framework.jar");
  }

  /** A library that a manifest asks for by name. */
  public Path sharedLibrary(String name) {
    return system().resolve("framework").resolve(name + ".jar");
  }

  /** The resources of the {@code android} package. */
  public Path frameworkRes() {
    return system().resolve("framework/framework-res.apk");
  }

  /** The folder of font files. */
  public Path fonts() {
    return system().resolve("fonts");
  }

  /** The host build of {@code libandroid_runtime}. */
  public Path nativeLibrary() {
    return system().resolve("lib64").resolve(System.mapLibraryName("android_runtime"));
  }

  /** ICU's data file. */
  public Path icuData() {
    return system().resolve("etc/icu/icudt76l.dat");
  }

  /** The system fonts, parsed and indexed once, in the form that {@code Typeface} maps. */
  public Path fontMap() {
    return system().resolve("etc/font_map");
  }

  /** The folder that lists, for each table of settings, the names that an app may read. */
  public Path settingsKeys() {
    return system().resolve("etc/settings_keys");
  }

  /** The hyphenation patterns. */
  public Path hyphenData() {
    return system().resolve("usr/hyphen-data");
  }

  /** A line for each compat change: its id, and the target SDK from which it is enabled. */
  public Path compatConfig() {
    return system().resolve("etc/compatconfig");
  }

  /** The folder for apps' translated classes, which are valid for this image alone. */
  public Path dexCache() {
    return root.resolve("dex");
  }

  /** The properties that init loads first. */
  public Path buildProp() {
    return system().resolve("build.prop");
  }

  /** The folder of system APKs. */
  public Path systemApps() {
    return system().resolve("app");
  }

  /** The class path of system_server and of every app process. */
  public List<Path> systemClassPath() {
    List<Path> path = jarsIn(root.resolve("lib/system"));
    path.add(frameworkJar());
    return path;
  }

  /** The class path of init. */
  public List<Path> initClassPath() {
    return jarsIn(root.resolve("lib/init"));
  }

  /** The AOT cache for {@link #systemClassPath}. */
  public Path systemAotCache() {
    return root.resolve("system.aot");
  }

  /** The AOT cache for {@link #initClassPath}. */
  public Path initAotCache() {
    return root.resolve("init.aot");
  }

  private static List<Path> jarsIn(Path folder) {
    String[] names = folder.toFile().list();
    if (names == null) {
      throw new IllegalStateException("The system image is incomplete: " + folder + " is missing");
    }
    Arrays.sort(names);
    List<Path> jars = new ArrayList<>();
    for (String name : names) {
      if (name.endsWith(".jar")) {
        jars.add(folder.resolve(name));
      }
    }
    return jars;
  }

  /** Where the translator sends an app's calls to the JDK. */
  public Path appRedirects() {
    return system().resolve("etc/app-redirects.tsv");
  }

  /** What apps' native libraries are linked against. */
  public Path bionic() {
    return system().resolve("lib64/libbionic.so");
  }

  /** The natives by which Java calls the C library. */
  public Path javaCore() {
    return system().resolve("lib64/libjavacore.so");
  }

  /** The manifests of the image's own APKs, as its first boot has parsed them. */
  public Path packageCache() {
    return root.resolve("package_cache");
  }

  /** Where WebView's engine keeps its index of the fonts. */
  public Path fontCache() {
    return root.resolve("fontconfig");
  }
}
