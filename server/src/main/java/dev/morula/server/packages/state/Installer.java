package dev.morula.server.packages.state;

import android.os.UserHandle;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The owner of apps' data folders, as installd is on Android. Nothing else makes or deletes one.
 */
public record Installer(DeviceFolder device) {
  Path credentialProtected(int userId) {
    return device.data().resolve(userId == UserHandle.USER_SYSTEM ? "data" : "user/" + userId);
  }

  Path deviceProtected(int userId) {
    return device.data().resolve("user_de/" + userId);
  }

  public void createAppData(String packageName, int userId) throws IOException {
    for (Path cache : cachesOf(packageName, userId, "cache", "code_cache")) {
      if (!Files.isDirectory(cache)) {
        Files.createDirectories(cache);
      }
    }
  }

  public void destroyAppData(String packageName, int userId) throws IOException {
    FileTrees.delete(credentialProtected(userId).resolve(packageName));
    FileTrees.delete(deviceProtected(userId).resolve(packageName));
    if (userId == UserHandle.USER_SYSTEM) {
      FileTrees.delete(device.sdcard().resolve("Android/data").resolve(packageName));
    }
  }

  /** What an app has compiled for one version of itself is no use to the next. */
  public void clearCodeCache(String packageName, int userId) throws IOException {
    clear(packageName, userId, "code_cache");
  }

  public void clear(String packageName, int userId, String... caches) throws IOException {
    for (Path cache : cachesOf(packageName, userId, caches)) {
      FileTrees.delete(cache);
    }
    createAppData(packageName, userId);
  }

  public void destroyUserData(int userId) throws IOException {
    FileTrees.delete(credentialProtected(userId));
    FileTrees.delete(deviceProtected(userId));
    FileTrees.delete(device.data().resolve("media/" + userId));
  }

  private List<Path> cachesOf(String packageName, int userId, String... names) {
    return Stream.of(credentialProtected(userId), deviceProtected(userId))
        .flatMap(root -> Stream.of(names).map(root.resolve(packageName)::resolve))
        .toList();
  }
}
