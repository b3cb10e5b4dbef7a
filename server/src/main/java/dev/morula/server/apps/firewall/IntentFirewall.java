package dev.morula.server.apps.firewall;

import static java.util.Objects.requireNonNullElse;

import android.content.Intent;
import android.content.pm.ComponentInfo;
import android.util.Slog;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.Events;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlpull.v1.XmlPullParserException;

/** A local service, safe on any thread. */
public final class IntentFirewall {
  private static final String TAG = "IntentFirewall";

  private record Version(File file, long modified, long length) {}

  private final File folder;
  private final PackageRegistry registry;
  private final Events events;

  @GuardedBy("this")
  private List<Version> loaded = List.of();

  @GuardedBy("this")
  private List<Rule> rules = List.of();

  public IntentFirewall(Path folder, PackageRegistry registry, Events events) {
    this.folder = folder.toFile();
    this.registry = registry;
    this.events = events;
    this.folder.mkdirs();
  }

  public boolean allows(
      ComponentKind kind,
      Intent intent,
      @Nullable String resolvedType,
      ComponentInfo target,
      int callerUid) {
    var attempt = new Attempt(intent, resolvedType, target, callerUid, registry.snapshot());
    List<Rule> matching =
        rules().stream()
            .filter(rule -> rule.kind() == kind && rule.applies().test(attempt))
            .toList();
    if (matching.stream().anyMatch(Rule::log)) {
      events.write(
          "ifw_intent_matched",
          kind.name(),
          target.getComponentName().flattenToShortString(),
          callerUid,
          intent.getAction(),
          resolvedType,
          intent.getDataString(),
          intent.getFlags());
    }
    return matching.stream().noneMatch(Rule::block);
  }

  private synchronized List<Rule> rules() {
    File[] files =
        requireNonNullElse(folder.listFiles((_, name) -> name.endsWith(".xml")), new File[0]);
    List<Version> versions =
        Stream.of(files)
            .sorted()
            .map(file -> new Version(file, file.lastModified(), file.length()))
            .toList();
    if (!versions.equals(loaded)) {
      loaded = versions;
      rules = versions.stream().flatMap(version -> read(version.file()).stream()).toList();
      Slog.i(TAG, "Read " + rules.size() + " new rules");
    }
    return rules;
  }

  private static List<Rule> read(File file) {
    var parser = new RuleParser();
    try (InputStream in = Files.newInputStream(file.toPath())) {
      return parser.parse(in);
    } catch (IOException | XmlPullParserException | RuntimeException e) {
      Slog.e(TAG, "Skipping " + file.getName() + ", line " + parser.line() + ": " + e.getMessage());
      return List.of();
    }
  }
}
