package dev.morula.device;

import com.android.apksig.apk.ApkFormatException;
import com.android.apksig.apk.ApkUtils;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An app's package file. */
public record Apk(Path file, String packageName) {
  private static final int MAX_MANIFEST_BYTES = 16 << 20;

  /**
   * Reads the package's name, and so finds out, without a device, whether this is an APK at all.
   */
  public static Apk read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + (Files.exists(file) ? " is not a file." : " does not exist."));
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry manifest = zip.getEntry("AndroidManifest.xml");
      if (manifest == null) {
        throw new IOException(file + " has no AndroidManifest.xml. " + guessKind(zip));
      }
      byte[] content = zip.getInputStream(manifest).readNBytes(MAX_MANIFEST_BYTES);
      return new Apk(
          file, ApkUtils.getPackageNameFromBinaryAndroidManifest(ByteBuffer.wrap(content)));
    } catch (ZipException | EOFException e) {
      throw new IOException(
          file
              + (startsAsZip(file)
                  ? " is truncated or damaged: " + e.getMessage()
                  : " is not an APK: it is no zip archive."),
          e);
    } catch (ApkFormatException | RuntimeException e) {
      throw new IOException(
          file + " is not an APK: its AndroidManifest.xml is not compiled, or is damaged.", e);
    }
  }

  private static String guessKind(ZipFile zip) {
    if (zip.getEntry("BundleConfig.pb") != null) {
      return "It is an app bundle: build an APK from it with bundletool.";
    }
    return zip.stream().anyMatch(entry -> entry.getName().endsWith(".apk"))
        ? "It is an archive of APKs: unpack it."
        : "It is not an APK.";
  }

  private static boolean startsAsZip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 'P' && in.read() == 'K';
    }
  }
}
