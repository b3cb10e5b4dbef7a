package dev.morula.runtime.doctor;

import dev.morula.dex.References;
import dev.morula.dex.References.Use;
import dev.morula.protocol.Support;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.runtime.app.WebViewEngine;
import dev.morula.runtime.doctor.Finding.Rank;
import dev.morula.runtime.link.MissingApps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds an APK against the device. */
final class Examination {
  private static final String NATIVE = "Native libraries";
  private static final String CLASSES = "Classes that neither the APK nor the device has";
  private static final Pattern PLAY =
      Pattern.compile("com.google.android.gms.(?!tasks|internal)\\w+");
  private static final Pattern PLATFORM =
      Pattern.compile("android/test/|com/android/|dalvik/|javax?/|junit/|org/apache/http/");
  private static final Set<String> CATCHES_EXCEPTION =
      Set.of(
          "Throwable",
          "Exception",
          "RuntimeException",
          "UnsupportedOperationException",
          "ActivityNotFoundException");
  private static final Set<String> CATCHES_ERROR =
      Set.of("Throwable", "Error", "LinkageError", "UnsatisfiedLinkError", "NoClassDefFoundError");

  private record Subject(String topic, String what) {}

  private static final Subject NO_WEB_VIEW =
      new Subject(WebViewEngine.whyAbsent(), "android.webkit.WebView");

  private final DeviceClasses device;
  private final NativeCode nativeCode;
  private final Map<Support, Pattern> unserved = new LinkedHashMap<>();
  private final Map<String, Optional<Subject>> calls = new HashMap<>();
  private final Map<Subject, Map<String, Rank>> found = new HashMap<>();

  private Examination(DeviceClasses device, NativeCode nativeCode) {
    this.nativeCode = nativeCode;
    this.device = device;
    Support.read(Support.Kind.UNSERVED_API).forEach(api -> unserved.put(api, api.pattern()));
  }

  /** What the APK needs and the device lacks, the worst first. */
  static List<Finding> of(Path apk, ImageFolder image) throws IOException {
    AppSurface app = AppSurface.of(apk);
    var examination = new Examination(new DeviceClasses(image, app), new NativeCode(apk));
    Set<String> classes =
        References.scan(apk, app.names(), examination.device, examination::examine);
    examination.examine(app, classes, image);
    return examination.findings();
  }

  private void examine(AppSurface app, Set<String> classes, ImageFolder image) {
    for (String component : app.components()) {
      String type = component.replace('.', '/');
      if (!classes.contains(type) && !device.has(type)) {
        // A library's manifest often names a component that its app has shrunk away and never
        // starts.
        note(new Subject(CLASSES, component), "the manifest", Rank.HANDLED);
      }
    }
    app.libraries()
        .forEach(
            (name, required) -> {
              if (required && !Files.exists(image.sharedLibrary(name))) {
                note(
                    new Subject("Shared libraries, without which it is not installed", name),
                    "the manifest",
                    Rank.FATAL);
              }
            });
    nativeCode.forEachMissing(
        (function, library) ->
            note(
                new Subject("Native functions, which end the process when called", function),
                library,
                Rank.FATAL));
    if (WebViewEngine.program().isEmpty() && app.names().contains("WebView")) {
      note(NO_WEB_VIEW, "a layout", Rank.FATAL);
    }
    classes.stream()
        .map(PLAY::matcher)
        .filter(Matcher::lookingAt)
        .forEach(
            part ->
                note(
                    new Subject("Google Play services", part.group().replace('/', '.')),
                    "the APK's code",
                    Rank.HANDLED));
  }

  private void examine(Use use) {
    String subject = use.subject();
    switch (use.kind()) {
      case CALL -> examineCall(use);
      case TYPE -> {
        if (!device.has(subject)) {
          note(new Subject(CLASSES, subject.replace('/', '.')), use, CATCHES_ERROR);
        }
      }
      case STRING -> {
        if (MissingApps.ACTIONS.contains(subject)) {
          note(new Subject("Activities that a phone has", subject), use, Set.of());
        } else if (subject.startsWith("content://")) {
          noteProvider(subject.split("/", -1)[2], use);
        }
      }
      case FIELD ->
          MissingApps.PROVIDERS.forEach(
              (authority, contract) -> {
                if (subject.replace('/', '.').startsWith(contract)) {
                  noteProvider(authority, use);
                }
              });
    }
  }

  private void examineCall(Use use) {
    if (use.subject().matches("java/lang/(System|Runtime)")
        && use.member().matches("load(Library)?")) {
      boolean named = use.member().equals("loadLibrary") && use.lastString().matches("[\\w.+-]+");
      String fault =
          named
              ? nativeCode.faultOf(System.mapLibraryName(use.lastString()))
              : nativeCode.faultOfAny();
      if (fault != null) {
        note(new Subject(NATIVE, fault), use, CATCHES_ERROR);
      }
    } else if (!use.subject().startsWith("java/")) {
      calls
          .computeIfAbsent(use.subject() + "#" + use.member(), _ -> lookUp(use))
          .ifPresent(subject -> note(subject, use, CATCHES_EXCEPTION));
    }
  }

  private Optional<Subject> lookUp(Use call) {
    String type = device.ownerOf(call.subject(), call.member()).replace('/', '.');
    String what = call.member().equals("<init>") ? "new " + type : type + "." + call.member();
    if (type.matches("android.webkit.(WebView|WebSettings|WebStorage|CookieManager)")
        && WebViewEngine.program().isEmpty()) {
      return Optional.of(NO_WEB_VIEW);
    }
    return unserved.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(type + "#" + call.member()).matches())
        .findFirst()
        .map(Map.Entry::getKey)
        .map(api -> new Subject(api.detail(), api.subject().endsWith(".*") ? type : what));
  }

  private void noteProvider(String authority, Use use) {
    if (MissingApps.PROVIDERS.containsKey(authority)) {
      note(new Subject("Providers that a phone has", authority), use, Set.of());
    }
  }

  private void note(Subject subject, Use use, Set<String> handlers) {
    boolean handled =
        use.caught().stream()
            .anyMatch(it -> handlers.contains(it.substring(it.lastIndexOf('/') + 1)));
    note(
        subject,
        use.user().replace('/', '.').replaceFirst("\\$.*", ""),
        !use.reached()
            ? Rank.UNREACHED
            : handled || isGuarded(subject, use) ? Rank.HANDLED : Rank.FATAL);
  }

  /**
   * AndroidX asks what the device has before it uses it, and a phone too lacks a library's class.
   */
  private static boolean isGuarded(Subject subject, Use use) {
    return subject.topic().equals(CLASSES)
        ? !PLATFORM.matcher(use.subject()).lookingAt()
        : !subject.topic().equals(NATIVE) && use.user().matches("(androidx|android/support)/.*");
  }

  private void note(Subject subject, String user, Rank rank) {
    found
        .computeIfAbsent(subject, _ -> new TreeMap<>())
        .merge(user, rank, BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  private List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    found.forEach(
        (subject, users) ->
            findings.add(
                new Finding(
                    Collections.min(users.values()),
                    subject.topic(),
                    subject.what(),
                    users.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .toList())));
    findings.sort(
        Comparator.comparing(Finding::rank)
            .thenComparing(Finding::topic)
            .thenComparing(Finding::what));
    return findings;
  }
}
