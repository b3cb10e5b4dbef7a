package dev.morula.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.internal.Images;
import dev.morula.device.internal.TemporaryDevice;
import dev.morula.image.Progress;
import dev.morula.protocol.Support;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the list of what the public SDK can reach and Morula does not serve. */
class PublicApiIT {

  private static SortedMap<String, SortedSet<String>> gaps;
  private static Map<Pattern, String> listed;
  private static List<Support> lacking;
  private static List<Support> partial;
  private static List<Pattern> unreachable;

  @BeforeAll
  static void search() throws IOException {
    List<Path> classPath = Images.obtain(Progress.NONE).systemClassPath();
    gaps = new Gaps(new LinkedClasses(classPath), PublicApi.methods()).byGap();
    listed =
        manifest(classPath, Support.Kind.UNSERVED_API).stream()
            .collect(Collectors.toMap(Support::pattern, Support::detail));
    lacking = manifest(classPath, Support.Kind.LACKS);
    partial = manifest(classPath, Support.Kind.COUNTS);
    unreachable =
        Files.readAllLines(Path.of("src/test/resources/unreachable.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> Pattern.compile(line.replace("$", "\\$")))
            .toList();
  }

  private static Stream<Map.Entry<String, SortedSet<String>>> reachable() {
    return gaps.entrySet().stream()
        .filter(gap -> unreachable.stream().noneMatch(it -> it.matcher(gap.getKey()).matches()));
  }

  @Test
  void everyPublicMethodIsServedOrListed() {
    Stream<String> unlisted =
        reachable()
            .flatMap(
                gap ->
                    gap.getValue().stream()
                        .filter(method -> !isListed(method))
                        .map(method -> method + " reaches " + gap.getKey()));

    assertThat(unlisted).isEmpty();
  }

  @Test
  void nothingThatIsServedStaysListed() {
    Set<String> methods =
        reachable().flatMap(gap -> gap.getValue().stream()).collect(Collectors.toSet());

    assertThat(listed.keySet())
        .filteredOn(it -> methods.stream().noneMatch(it.asMatchPredicate()))
        .isEmpty();
    assertThat(unreachable)
        .filteredOn(it -> gaps.keySet().stream().noneMatch(it.asMatchPredicate()))
        .isEmpty();
  }

  @Test
  void theDocsListWhatTheManifestDoes() throws IOException {
    assertThat(itemsUnder("## Public calls that are not served"))
        .hasSameElementsAs(listed.values());
    assertThat(itemsUnder("## Calls that do nothing, and are counted"))
        .hasSameElementsAs(lacking.stream().map(Support::detail).toList());
    assertThat(itemsUnder("## Calls that differ, and are counted"))
        .hasSameElementsAs(partial.stream().map(Support::detail).toList());
  }

  /** The bold beginnings of a section's list items. */
  private static List<String> itemsUnder(String heading) throws IOException {
    return Files.readAllLines(Path.of("../docs/compatibility.md")).stream()
        .dropWhile(line -> !line.equals(heading))
        .skip(1)
        .takeWhile(line -> !line.startsWith("#"))
        .filter(line -> line.startsWith("- **"))
        .map(line -> line.split("\\*\\*", -1)[1])
        .toList();
  }

  private static List<Support> manifest(List<Path> classPath, Support.Kind kind)
      throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : classPath) {
      jars.add(jar.toUri().toURL());
    }
    try (var loader = new URLClassLoader(jars.toArray(URL[]::new), null)) {
      return Support.read(loader.getResourceAsStream(Support.MANIFEST), kind);
    }
  }

  /** It finds what the search cannot: null managers, and refusals that depend on the arguments. */
  @Test
  @Tag("slow")
  void everyManagerAnswers(@TempDir Path home) throws IOException {
    Device device = Device.at(home);
    try (var temporary = new TemporaryDevice(device)) {
      temporary.start(Progress.NONE);
      sweep(device);
    }
  }

  private static void sweep(Device device) throws IOException {
    device.install(Apk.read(Path.of("target/apks/managers.apk")));
    Files.write(
        device.home().resolve("data/local/tmp/api.txt"),
        Stream.concat(
                PublicApi.fields().stream()
                    .filter(it -> it.owner().equals("android/content/Context"))
                    .map(Member::label),
                PublicApi.methods().stream()
                    .filter(it -> it.owner().startsWith("android/"))
                    .map(it -> it.label() + it.descriptor()))
            .toList());

    String faults =
        device
            .shell("content call --uri content://test.managers --method sweep")
            .out()
            .replaceFirst("(?s).*answer=(.*)}]\\s*", "$1");

    Set<String> absent =
        Set.copyOf(Files.readAllLines(Path.of("src/test/resources/absent-managers.txt")));
    assertThat(
            faults
                .lines()
                .filter(
                    fault ->
                        !absent.contains(fault.replace("\tis null", ""))
                            && !isListed(fault.split("\t", -1)[0])))
        .isEmpty();
    assertThat(faults).contains("wifiaware\tis null");
  }

  private static boolean isListed(String method) {
    return listed.keySet().stream().anyMatch(it -> it.matcher(method).matches());
  }
}
