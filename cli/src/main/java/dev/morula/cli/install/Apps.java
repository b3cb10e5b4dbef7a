package dev.morula.cli.install;

import dev.morula.protocol.files.FileTrees;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The apps in some files. What was unpacked for them lasts until this is closed. */
public final class Apps implements Closeable {
  private final List<AppFiles> all = new ArrayList<>();
  private volatile @Nullable Path scratch;

  private Apps() {}

  /** A split joins the last base APK of its package, wherever it stands. */
  public static Apps read(List<Path> files) throws IOException {
    var apps = new Apps();
    try {
      List<Part> splits = new ArrayList<>();
      for (Path file : files) {
        if (Archive.is(file)) {
          apps.all.add(new Archive(file, apps.scratch()).unpack());
        } else {
          Part part = Part.read(file);
          if (part.isBase()) {
            apps.add(part);
          } else {
            splits.add(part);
          }
        }
      }
      for (Part split : splits) {
        apps.all.reversed().stream()
            .filter(app -> app.packageName().equals(split.apk().packageName()))
            .findFirst()
            .ifPresentOrElse(app -> app.parts.add(split), () -> apps.add(split));
      }
      return apps;
    } catch (IOException e) {
      apps.close();
      throw e;
    }
  }

  private void add(Part first) {
    all.add(new AppFiles(first.apk().file(), new ArrayList<>(List.of(first)), Map.of()));
  }

  /** In the order of their base APKs. */
  public List<AppFiles> all() {
    return List.copyOf(all);
  }

  /** The app that a file is, or holds. */
  public AppFiles in(Path file) throws IOException {
    return all.stream()
        .filter(app -> app.source().equals(file))
        .findFirst()
        .orElseThrow(() -> new IOException(file + " is a split. Name the base APK in its place."));
  }

  private Path scratch() throws IOException {
    Path folder = scratch;
    if (folder == null) {
      folder = Files.createTempDirectory("morula-apks");
      scratch = folder;
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }
    return folder;
  }

  @Override
  public synchronized void close() {
    Path folder = scratch;
    try {
      if (folder != null) {
        FileTrees.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
