package dev.morula.image.fetch;

import dev.morula.image.Progress;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;

/** Resolves artifacts as the user's Maven would: with its settings and its local repository. */
public final class MavenArtifacts {
  private static final List<RemoteRepository> REPOSITORIES =
      List.of(
          ContextOverrides.CENTRAL,
          new RemoteRepository.Builder("google", "default", "https://maven.google.com").build());

  private MavenArtifacts() {}

  /** The local file of {@code group:artifact[:extension[:classifier]]:version}. */
  public static Path resolve(String coordinates, String sha256, Progress progress)
      throws IOException {
    try (Context maven =
        open(ContextOverrides.create().transferListener(new Downloads(progress)))) {
      var request =
          new ArtifactRequest(new DefaultArtifact(coordinates), maven.remoteRepositories(), null);
      var result =
          maven.repositorySystem().resolveArtifact(maven.repositorySystemSession(), request);
      Path file = result.getArtifact().getFile().toPath();
      if (!Sha256.matches(file, sha256)) {
        throw new IOException(
            file + " does not have the SHA-256 " + sha256 + ". Delete it and try again.");
      }
      return file;
    } catch (ArtifactResolutionException e) {
      throw new IOException("Cannot fetch " + coordinates + ": " + e.getMessage(), e);
    }
  }

  /** A session with the user's settings, Maven Central and Google's repository. */
  public static Context open() {
    return open(ContextOverrides.create());
  }

  private static Context open(ContextOverrides.Builder overrides) {
    return new StandaloneStaticRuntime()
        .create(
            overrides
                // Else the resolver knows only the proxies in Maven's settings, and not the JVM's.
                .configProperties(Map.of("aether.connector.http.useSystemProperties", "true"))
                .withUserSettings(true)
                .repositories(REPOSITORIES)
                .addRepositoriesOp(ContextOverrides.AddRepositoriesOp.APPEND)
                .build());
  }

  private static final class Downloads extends AbstractTransferListener {
    private final Progress progress;

    Downloads(Progress progress) {
      this.progress = progress;
    }

    @Override
    public void transferProgressed(TransferEvent event) {
      long total = event.getResource().getContentLength();
      if (total > 0) {
        progress.fraction((double) event.getTransferredBytes() / total);
      }
    }
  }
}
