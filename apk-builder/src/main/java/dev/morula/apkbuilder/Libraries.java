package dev.morula.apkbuilder;

import dev.morula.image.fetch.MavenArtifacts;
import dev.morula.protocol.files.FileTrees;
import eu.maveniverse.maven.mima.context.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.util.version.GenericVersionScheme;
import org.eclipse.aether.version.VersionScheme;

/**
 * Resolves Maven artifacts with all that they need, by Gradle's rule, which Android's libraries are
 * published for: the highest version that anything asks for wins.
 */
final class Libraries {
  private static final Set<String> SCOPES = Set.of("compile", "runtime");

  private final Context maven;
  private final Map<String, String> versions = new HashMap<>();
  private final Map<String, ArtifactDescriptorResult> descriptors = new HashMap<>();

  private Libraries(Context maven) {
    this.maven = maven;
  }

  /** The jars and AARs for {@code group:artifact:version}s, each after those that it needs. */
  static List<Path> resolve(List<String> coordinates) throws IOException {
    if (coordinates.isEmpty()) {
      return List.of();
    }
    Path list =
        BuildCache.folder(
            "resolved",
            coordinates,
            folder -> {
              try (Context maven = MavenArtifacts.open()) {
                Files.write(folder.resolve("files"), new Libraries(maven).files(coordinates));
              } catch (RepositoryException e) {
                throw new IOException("Cannot resolve " + coordinates + ": " + e.getMessage(), e);
              }
            });
    List<Path> files = Files.readAllLines(list.resolve("files")).stream().map(Path::of).toList();
    if (files.stream().allMatch(Files::exists)) {
      return files;
    }
    FileTrees.delete(list);
    return resolve(coordinates);
  }

  private List<String> files(List<String> coordinates) throws RepositoryException, IOException {
    Set<String> ordered;
    Map<String, String> before;
    do {
      before = Map.copyOf(versions);
      ordered = new LinkedHashSet<>();
      Set<String> seen = new HashSet<>();
      for (String root : coordinates) {
        visit(new DefaultArtifact(root), seen, ordered);
      }
    } while (!versions.equals(before));
    List<String> files = new ArrayList<>();
    for (String module : ordered) {
      // A multiplatform library has an artifact for each platform, with the same classes.
      String forAndroid = module.replaceFirst("(-jvm|-jvmstubs|-desktop)?$", "-android");
      boolean replaced = ordered.contains(forAndroid) && module.startsWith("androidx.");
      String pom = replaced ? "" : Files.readString(fetch(module, "pom"));
      if (!replaced && !pom.contains("<packaging>pom<")) {
        files.add(fetch(module, pom.contains("<packaging>aar<") ? "aar" : "jar").toString());
      }
    }
    return files;
  }

  private void visit(Artifact artifact, Set<String> seen, Set<String> ordered)
      throws RepositoryException {
    String module = raise(artifact);
    if (!seen.add(module)) {
      return;
    }
    ArtifactDescriptorResult descriptor = describe(module + ":" + versions.get(module));
    for (Dependency constraint : descriptor.getManagedDependencies()) {
      // The modules of one group are released together, and must be used so.
      if (constraint.getArtifact().getGroupId().equals(artifact.getGroupId())) {
        raise(constraint.getArtifact());
      }
    }
    for (Dependency needed : descriptor.getDependencies()) {
      if (SCOPES.contains(needed.getScope()) && !needed.isOptional()) {
        visit(needed.getArtifact(), seen, ordered);
      }
    }
    ordered.add(module);
  }

  /** Notes a version that is asked for, and returns {@code group:artifact}. */
  private String raise(Artifact artifact) throws RepositoryException {
    String module = artifact.getGroupId() + ":" + artifact.getArtifactId();
    String asked = artifact.getVersion().replaceAll("^\\[|[],].*", "");
    String held = versions.get(module);
    VersionScheme scheme = new GenericVersionScheme();
    if (held == null || scheme.parseVersion(asked).compareTo(scheme.parseVersion(held)) > 0) {
      versions.put(module, asked);
    }
    return module;
  }

  private ArtifactDescriptorResult describe(String coordinates) throws RepositoryException {
    ArtifactDescriptorResult descriptor = descriptors.get(coordinates);
    if (descriptor == null) {
      var request =
          new ArtifactDescriptorRequest(
              new DefaultArtifact(coordinates), maven.remoteRepositories(), null);
      descriptor =
          maven.repositorySystem().readArtifactDescriptor(maven.repositorySystemSession(), request);
      descriptors.put(coordinates, descriptor);
    }
    return descriptor;
  }

  private Path fetch(String module, String extension) throws RepositoryException {
    var artifact = new DefaultArtifact(module + ":" + extension + ":" + versions.get(module));
    var request = new ArtifactRequest(artifact, maven.remoteRepositories(), null);
    return maven
        .repositorySystem()
        .resolveArtifact(maven.repositorySystemSession(), request)
        .getArtifact()
        .getFile()
        .toPath();
  }
}
