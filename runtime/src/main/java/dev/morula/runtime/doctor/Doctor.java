package dev.morula.runtime.doctor;

import dev.morula.dex.References;
import dev.morula.protocol.ImageFolder;
import dev.morula.runtime.jdk.AppLibraries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Prints what an APK needs that the device lacks, each thing with the classes that use it. */
public final class Doctor {
  private enum Kind {
    NATIVE("Native libraries (loading one throws UnsatisfiedLinkError)"),
    WEB_VIEW("WebView (creating one throws UnsupportedOperationException)"),
    OPEN_GL("OpenGL (its calls throw UnsupportedOperationException)"),
    PLAY("Google Play services (reported as missing)"),
    UNSERVED("Methods that may reach something unserved");

    final String heading;

    Kind(String heading) {
      this.heading = heading;
    }
  }

  private static final Pattern WEB_VIEW =
      Pattern.compile("android/webkit/(WebView|WebSettings|WebStorage|CookieManager)");
  private static final Pattern OPEN_GL =
      Pattern.compile(
          "android/opengl/(GLES|EGL|GLSurfaceView|GLUtils).*|javax/microedition/khronos/.*");
  private static final Pattern PLAY =
      Pattern.compile("com/google/android/gms/(?!tasks/|internal/)(\\w+)/.*");
  private static final int USERS_SHOWN = 3;

  private final LinkedFramework framework;
  private final Map<String, Boolean> lacking = new HashMap<>();
  private final Map<Kind, Map<String, Set<String>>> found = new EnumMap<>(Kind.class);

  private Doctor(LinkedFramework framework) {
    this.framework = framework;
  }

  public static void main(String[] args) {
    try {
      var doctor = new Doctor(new LinkedFramework(ImageFolder.ofThisProcess()));
      doctor.examine(Path.of(args[0]));
      System.out.print(doctor.report());
    } catch (IOException e) {
      System.err.println("morula: " + e.getMessage());
      System.exit(1);
    }
  }

  private void examine(Path apk) throws IOException {
    try (var zip = new ZipFile(apk.toFile())) {
      zip.stream()
          .map(ZipEntry::getName)
          .filter(
              name ->
                  name.matches("lib/[^/]+/.*\\.so") && !name.contains(AppLibraries.PATH_BACKPORT))
          .forEach(
              name ->
                  note(
                      Kind.NATIVE,
                      name.substring(name.lastIndexOf('/') + 1),
                      "the APK's lib folder"));
    }
    References.scan(
        apk,
        owner ->
            owner.startsWith("android/")
                || owner.startsWith("javax/microedition/")
                || owner.startsWith("com/google/android/gms/")
                || owner.equals("java/lang/System")
                || owner.equals("java/lang/Runtime"),
        this::examine);
  }

  private void examine(String caller, String owner, String name, String descriptor) {
    String user = caller.replace('/', '.').replaceFirst("\\$.*", "");
    String type = owner.replace('/', '.');
    Matcher play = PLAY.matcher(owner);
    if (owner.startsWith("java/lang/")) {
      if (name.equals("loadLibrary") || name.equals("load")) {
        note(Kind.NATIVE, type + "." + name, user);
      }
    } else if (WEB_VIEW.matcher(owner).matches()) {
      note(Kind.WEB_VIEW, type, user);
    } else if (OPEN_GL.matcher(owner).matches()) {
      note(Kind.OPEN_GL, type, user);
    } else if (play.matches()) {
      if (!caller.startsWith("com/google/android/gms/")) {
        note(Kind.PLAY, "com.google.android.gms." + play.group(1), user);
      }
    } else if (lacking.computeIfAbsent(
        type + "." + name + descriptor, _ -> framework.lacks(owner, name, descriptor))) {
      note(Kind.UNSERVED, name.equals("<init>") ? "new " + type : type + "." + name, user);
    }
  }

  private void note(Kind kind, String what, String user) {
    found
        .computeIfAbsent(kind, _ -> new TreeMap<>())
        .computeIfAbsent(
            what,
            _ ->
                new TreeSet<>(
                    Comparator.comparing(Doctor::isWrapper)
                        .thenComparing(Comparator.naturalOrder())))
        .add(user);
  }

  /** AndroidX wraps most of the platform, whether or not the app uses the wrapper. */
  private static boolean isWrapper(String user) {
    return user.startsWith("androidx.") || user.startsWith("android.support.");
  }

  private String report() {
    var text = new StringBuilder();
    int wrapped = 0;
    for (Map.Entry<Kind, Map<String, Set<String>>> section : found.entrySet()) {
      String heading = section.getKey().heading + ":\n";
      for (Map.Entry<String, Set<String>> thing : section.getValue().entrySet()) {
        Set<String> users = thing.getValue();
        if (users.stream().allMatch(Doctor::isWrapper)) {
          wrapped++;
          continue;
        }
        text.append(
            heading
                + "  "
                + thing.getKey()
                + ": "
                + users.stream().limit(USERS_SHOWN).collect(Collectors.joining(", ")));
        text.append(
            users.size() > USERS_SHOWN ? " and " + (users.size() - USERS_SHOWN) + " more\n" : "\n");
        heading = "";
      }
    }
    return (text.isEmpty() ? "Nothing that the device lacks was found.\n" : text)
        + (wrapped == 0 ? "" : "Left out: " + wrapped + " things that only AndroidX names.\n");
  }
}
