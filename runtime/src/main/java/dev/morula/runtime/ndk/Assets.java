package dev.morula.runtime.ndk;

import static java.util.Objects.requireNonNull;

import android.content.res.AssetFileDescriptor;
import android.content.res.AssetManager;
import android.system.OsConstants;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.sys.Handles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** {@code android/asset_manager.h}. */
public final class Assets {
  private static final Map<AssetManager, Long> MANAGERS = new WeakHashMap<>();

  private static final class Asset {
    final AssetManager manager;
    final String name;
    final AssetManager.AssetInputStream stream;
    final long length;
    final Arena arena = Arena.ofShared();
    @Nullable MemorySegment whole;

    Asset(AssetManager manager, String name) throws IOException {
      this.manager = manager;
      this.name = name;
      stream = (AssetManager.AssetInputStream) manager.open(name, AssetManager.ACCESS_RANDOM);
      length = stream.available();
    }
  }

  private record Folder(List<String> files, AtomicInteger next) {}

  private Assets() {}

  private static Asset at(long asset) {
    return Handles.get(asset, Asset.class);
  }

  public static synchronized long AAssetManager_fromJava(long env, AssetManager manager) {
    return MANAGERS.computeIfAbsent(manager, Handles::add);
  }

  public static long AAssetManager_open(long manager, String name) {
    try {
      return Handles.add(new Asset(Handles.get(manager, AssetManager.class), name));
    } catch (IOException absent) {
      return 0;
    }
  }

  public static int AAsset_read(long asset, long out, long count) throws IOException {
    InputStream stream = at(asset).stream;
    byte[] bytes = stream.readNBytes((int) Math.min(count, stream.available()));
    CMemory.at(out, bytes.length).put(bytes);
    return bytes.length;
  }

  public static long AAsset_seek(long handle, long offset, int whence) throws IOException {
    Asset asset = at(handle);
    long target =
        offset
            + (whence == OsConstants.SEEK_SET
                ? 0
                : whence == OsConstants.SEEK_END
                    ? asset.length
                    : asset.length - asset.stream.available());
    if (target < 0 || target > asset.length) {
      return -1;
    }
    // Its mark is at the start.
    asset.stream.reset();
    return asset.stream.skip(target);
  }

  public static long AAsset_seek64(long asset, long offset, int whence) throws IOException {
    return AAsset_seek(asset, offset, whence);
  }

  public static long AAsset_getLength(long asset) {
    return at(asset).length;
  }

  public static long AAsset_getLength64(long asset) {
    return at(asset).length;
  }

  public static long AAsset_getRemainingLength(long asset) throws IOException {
    return at(asset).stream.available();
  }

  public static long AAsset_getRemainingLength64(long asset) throws IOException {
    return at(asset).stream.available();
  }

  public static long AAsset_getBuffer(long handle) throws IOException {
    Asset asset = at(handle);
    MemorySegment whole = asset.whole;
    if (whole == null) {
      whole = asset.arena.allocate(asset.length + 1, 16);
      try (InputStream in = asset.manager.open(asset.name)) {
        ByteBuffer out = whole.asByteBuffer();
        for (byte[] part = in.readNBytes(1 << 20); part.length > 0; part = in.readNBytes(1 << 20)) {
          out.put(part);
        }
      }
      asset.whole = whole;
    }
    return whole.address();
  }

  public static boolean AAsset_isAllocated(long asset) {
    return at(asset).whole != null;
  }

  public static int AAsset_openFileDescriptor(long asset, long start, long length) {
    try (AssetFileDescriptor file = at(asset).manager.openFd(at(asset).name)) {
      CMemory.at(start, Long.BYTES).putLong(file.getStartOffset());
      CMemory.at(length, Long.BYTES).putLong(file.getLength());
      return file.getParcelFileDescriptor().detachFd();
    } catch (IOException compressed) {
      return -1;
    }
  }

  public static int AAsset_openFileDescriptor64(long asset, long start, long length) {
    return AAsset_openFileDescriptor(asset, start, length);
  }

  public static void AAsset_close(long asset) throws IOException {
    at(asset).stream.close();
    at(asset).arena.close();
    Handles.free(asset);
  }

  /** It lists files, and no folders. */
  public static long AAssetManager_openDir(long handle, String folder) throws IOException {
    AssetManager manager = Handles.get(handle, AssetManager.class);
    String path = folder.replaceFirst("/+$", "");
    List<String> files = new ArrayList<>();
    for (String name : requireNonNull(manager.list(path))) {
      if (requireNonNull(manager.list(path.isEmpty() ? name : path + "/" + name)).length == 0) {
        files.add(name);
      }
    }
    return Handles.add(new Folder(files, new AtomicInteger()));
  }

  public static @Nullable String AAssetDir_getNextFileName(long handle) {
    Folder folder = Handles.get(handle, Folder.class);
    return folder.next().get() < folder.files().size()
        ? folder.files().get(folder.next().getAndIncrement())
        : null;
  }

  public static void AAssetDir_rewind(long folder) {
    Handles.get(folder, Folder.class).next().set(0);
  }

  public static void AAssetDir_close(long folder) {
    Handles.free(folder);
  }
}
