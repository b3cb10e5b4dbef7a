package dev.morula.runtime.camera;

import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.marshal.MarshalRegistry;
import android.hardware.camera2.utils.TypeReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The tag and the native type of each key of camera metadata. Both follow from the keys that the
 * framework declares: a tag is a place in their sorted list, so it is the same in every process.
 */
final class MetadataKeys {
  /** An enum could be a byte too, but an int loses nothing. */
  private static final int[] TYPES = {
    CameraMetadataNative.TYPE_INT32,
    CameraMetadataNative.TYPE_BYTE,
    CameraMetadataNative.TYPE_FLOAT,
    CameraMetadataNative.TYPE_INT64,
    CameraMetadataNative.TYPE_DOUBLE,
    CameraMetadataNative.TYPE_RATIONAL
  };

  private static final SortedMap<String, TypeReference<?>> DECLARED = declared();
  private static final List<String> NAMES = List.copyOf(DECLARED.keySet());
  private static final Map<Integer, Integer> TYPE_BY_TAG = new ConcurrentHashMap<>();

  private MetadataKeys() {}

  static int tagOf(String name) {
    int tag = Collections.binarySearch(NAMES, name);
    if (tag < 0) {
      throw new IllegalArgumentException("Could not find tag for key '" + name + "')");
    }
    return tag;
  }

  static String nameOf(int tag) {
    if (tag < 0 || tag >= NAMES.size()) {
      throw new IllegalArgumentException("Tag (" + tag + ") did not have a type");
    }
    return NAMES.get(tag);
  }

  static int typeOf(int tag) {
    return TYPE_BY_TAG.computeIfAbsent(tag, _ -> firstTypeThatHolds(nameOf(tag)));
  }

  private static int firstTypeThatHolds(String name) {
    UnsupportedOperationException refusal = null;
    for (int type : TYPES) {
      try {
        MarshalRegistry.getMarshaler(DECLARED.get(name), type);
        return type;
      } catch (UnsupportedOperationException otherType) {
        refusal = otherType;
      }
    }
    throw new IllegalArgumentException(name + " has no native type", refusal);
  }

  private static SortedMap<String, TypeReference<?>> declared() {
    SortedMap<String, TypeReference<?>> keys = new TreeMap<>();
    for (Class<?> owner :
        List.of(CameraCharacteristics.class, CaptureRequest.class, CaptureResult.class)) {
      for (Field field : owner.getFields()) {
        CameraMetadataNative.Key<?> key =
            switch (constant(field)) {
              case CameraCharacteristics.Key<?> it -> it.getNativeKey();
              case CaptureRequest.Key<?> it -> it.getNativeKey();
              case CaptureResult.Key<?> it -> it.getNativeKey();
              case null, default -> null;
            };
        if (key != null) {
          keys.putIfAbsent(key.getName(), key.getTypeReference());
        }
      }
    }
    return keys;
  }

  private static @Nullable Object constant(Field field) {
    try {
      return Modifier.isStatic(field.getModifiers()) ? field.get(null) : null;
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
