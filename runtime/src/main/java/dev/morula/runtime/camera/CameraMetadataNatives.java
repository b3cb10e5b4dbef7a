package dev.morula.runtime.camera;

import android.hardware.camera2.impl.CameraMetadataNative;
import android.os.Parcel;
import android.util.Log;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.Reference;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Camera metadata: the bytes that the framework has marshalled, by tag. */
@Serves(CameraMetadataNative.class)
@Ignores(
    reason = "No vendor has keys of its own, and the entries lie in the Java heap",
    methods = {
      "nativeSetupGlobalVendorTagDescriptor",
      "nativeSetVendorId",
      "nativeGetAllVendorKeys",
      "nativeGetBufferSize"
    })
public final class CameraMetadataNatives {
  private static final class Entries {
    volatile Map<Integer, byte[]> byTag = new ConcurrentHashMap<>();
  }

  private CameraMetadataNatives() {}

  public static long nativeAllocate() {
    return Handles.add(new Entries());
  }

  public static long nativeAllocateCopy(long other) {
    long copy = nativeAllocate();
    nativeUpdate(copy, other);
    return copy;
  }

  public static void nativeUpdate(long target, long source) {
    at(target).byTag.putAll(at(source).byTag);
  }

  public static void nativeSwap(long one, long other) {
    Map<Integer, byte[]> first = at(one).byTag;
    at(one).byTag = at(other).byTag;
    at(other).byTag = first;
  }

  public static void nativeClose(long metadata) {
    if (metadata != 0) {
      Handles.free(metadata);
    }
  }

  public static boolean nativeIsEmpty(long metadata) {
    return at(metadata).byTag.isEmpty();
  }

  public static int nativeGetEntryCount(long metadata) {
    return at(metadata).byTag.size();
  }

  /** The framework changes no array that it reads or has written. */
  public static byte @Nullable [] nativeReadValues(int tag, long metadata) {
    return at(metadata).byTag.get(tag);
  }

  public static void nativeWriteValues(int tag, byte @Nullable [] values, long metadata) {
    at(metadata).byTag.compute(tag, (_, _) -> values);
  }

  public static void nativeWriteToParcel(Parcel out, long metadata) {
    Map<Integer, byte[]> entries = Map.copyOf(at(metadata).byTag);
    out.writeInt(entries.size());
    entries.forEach(
        (tag, values) -> {
          out.writeInt(tag);
          out.writeByteArray(values);
        });
  }

  public static void nativeReadFromParcel(Parcel in, long metadata) {
    at(metadata).byTag.clear();
    for (int left = in.readInt(); left > 0 && in.dataAvail() > 0; left--) {
      nativeWriteValues(in.readInt(), in.createByteArray(), metadata);
    }
  }

  public static void nativeDump(long metadata) {
    at(metadata)
        .byTag
        .forEach(
            (tag, values) ->
                Log.d(
                    "CameraMetadata",
                    MetadataKeys.nameOf(tag) + ": " + HexFormat.of().formatHex(values)));
  }

  public static int nativeGetTagFromKeyLocal(long metadata, String name) {
    return MetadataKeys.tagOf(name);
  }

  public static int nativeGetTagFromKey(String name, long vendor) {
    return MetadataKeys.tagOf(name);
  }

  public static int nativeGetTypeFromTagLocal(long metadata, int tag) {
    return MetadataKeys.typeOf(tag);
  }

  public static int nativeGetTypeFromTag(int tag, long vendor) {
    return MetadataKeys.typeOf(tag);
  }

  /** The tags that have a value. */
  static int[] tagsOf(CameraMetadataNative metadata) {
    try {
      return at(metadata.getMetadataPtr()).byTag.keySet().stream()
          .mapToInt(Integer::intValue)
          .toArray();
    } finally {
      Reference.reachabilityFence(metadata);
    }
  }

  private static Entries at(long metadata) {
    return Handles.get(metadata, Entries.class);
  }
}
