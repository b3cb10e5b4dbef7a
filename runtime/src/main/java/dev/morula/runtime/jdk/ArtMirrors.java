package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Unsupported;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * A model of ART's tables of methods and fields. A class points to its tables, each of which is a
 * length and then its entries; a {@code Method} or a method handle points to an entry, and becomes
 * another member when that pointer is changed. The addresses are negative, so no real one is among
 * them.
 */
final class ArtMirrors {
  private static final int HEADER = 8;
  private static final int ENTRY = 32;

  /** The tables that a class has, by the name of the field that points to each. */
  private enum Table {
    METHODS,
    INSTANCE_FIELDS,
    STATIC_FIELDS,
    FIELDS
  }

  private static final Map<String, Table> POINTERS =
      Map.of(
          "methods",
          Table.METHODS,
          "iFields",
          Table.INSTANCE_FIELDS,
          "sFields",
          Table.STATIC_FIELDS,
          "fields",
          Table.FIELDS);

  private static final List<String> METHOD_FIELDS =
      List.of(
          "clazz",
          "name",
          "returnType",
          "parameterTypes",
          "exceptionTypes",
          "signature",
          "annotations",
          "parameterAnnotations",
          "annotationDefault",
          "genericInfo",
          "methodAccessor",
          "root");
  private static final List<String> CONSTRUCTOR_FIELDS =
      List.of(
          "clazz",
          "parameterTypes",
          "exceptionTypes",
          "signature",
          "annotations",
          "parameterAnnotations",
          "genericInfo",
          "constructorAccessor",
          "root");

  private record Key(Class<?> type, Table table) {}

  /** The description of a handle that has been pointed at a member. */
  record HandleInfo(Member member) implements MethodHandleInfo {
    @Override
    public int getReferenceKind() {
      throw Unsupported.of("the kind of a method handle that Unsafe has changed");
    }

    @Override
    public Class<?> getDeclaringClass() {
      return member.getDeclaringClass();
    }

    @Override
    public String getName() {
      return member.getName();
    }

    @Override
    public MethodType getMethodType() {
      throw Unsupported.of("the type of a method handle that Unsafe has changed");
    }

    @Override
    public <T extends Member> T reflectAs(Class<T> expected, MethodHandles.Lookup lookup) {
      return expected.cast(member);
    }

    @Override
    public int getModifiers() {
      return member.getModifiers();
    }
  }

  private static final Map<Long, Table> BY_OFFSET = new HashMap<>();
  private static final List<Key> KEYS = new ArrayList<>();
  private static final List<List<Member>> TABLES = new ArrayList<>();
  private static final Map<MethodHandle, Member> POINTED = new WeakHashMap<>();

  private ArtMirrors() {}

  /** A library learns ART's offsets from a class of its own that has the same fields. */
  static synchronized void noteOffset(String field, long offset) {
    Table table = POINTERS.get(field);
    if (table != null) {
      BY_OFFSET.put(offset, table);
    }
  }

  static synchronized long tableOf(Class<?> type, long offset) {
    Table table = BY_OFFSET.get(offset);
    if (table == null) {
      throw Unsupported.of("reading ART's own fields of a class with Unsafe");
    }
    return addressOf(new Key(type, table));
  }

  static synchronized int lengthAt(long table) {
    return entriesAt(table).size();
  }

  static synchronized long addressOf(Member member) {
    Table kind =
        member instanceof Executable
            ? Table.METHODS
            : BY_OFFSET.containsValue(Table.FIELDS)
                ? Table.FIELDS
                : Modifier.isStatic(member.getModifiers())
                    ? Table.STATIC_FIELDS
                    : Table.INSTANCE_FIELDS;
    long table = addressOf(new Key(member.getDeclaringClass(), kind));
    return table + HEADER + (long) ENTRY * entriesAt(table).indexOf(member);
  }

  static synchronized void point(MethodHandle handle, long entry) {
    POINTED.put(handle, memberAt(entry));
  }

  static synchronized @Nullable Member targetOf(MethodHandle handle) {
    return POINTED.get(handle);
  }

  /** A {@code Method} that is pointed at a constructor tells only that name. */
  static synchronized void point(Executable mirror, long entry) {
    Unsafe unsafe = Unsafe.getUnsafe();
    Member target = memberAt(entry);
    Class<?> type = mirror.getClass();
    if (type != target.getClass()) {
      unsafe.putReference(mirror, unsafe.objectFieldOffset(type, "name"), "<init>");
      return;
    }
    for (String field : mirror instanceof Method ? METHOD_FIELDS : CONSTRUCTOR_FIELDS) {
      long offset = unsafe.objectFieldOffset(type, field);
      unsafe.putReference(mirror, offset, unsafe.getReference(target, offset));
    }
    for (String field : List.of("slot", "modifiers")) {
      long offset = unsafe.objectFieldOffset(type, field);
      unsafe.putInt(mirror, offset, unsafe.getInt(target, offset));
    }
  }

  private static long addressOf(Key key) {
    if (!KEYS.contains(key)) {
      TABLES.add(entriesOf(key));
      KEYS.add(key);
    }
    return Long.MIN_VALUE | ((long) KEYS.indexOf(key) << Integer.SIZE);
  }

  private static List<Member> entriesAt(long address) {
    return TABLES.get((int) ((address & Long.MAX_VALUE) >> Integer.SIZE));
  }

  private static Member memberAt(long entry) {
    return entriesAt(entry).get(((int) entry - HEADER) / ENTRY);
  }

  /** In a dex file's order, which is by name, and so has the constructors first. */
  private static List<Member> entriesOf(Key key) {
    Class<?> type = key.type();
    Stream<Member> members =
        key.table() == Table.METHODS
            ? Stream.concat(
                Stream.<Member>of(type.getDeclaredConstructors()),
                Stream.of(type.getDeclaredMethods()))
            : Stream.<Member>of(type.getDeclaredFields())
                .filter(
                    it ->
                        key.table() == Table.FIELDS
                            || Modifier.isStatic(it.getModifiers())
                                == (key.table() == Table.STATIC_FIELDS));
    return members
        .sorted(Comparator.comparing(it -> it instanceof Constructor ? "" : it.getName()))
        .toList();
  }
}
