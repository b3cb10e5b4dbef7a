package dev.morula.runtime.mock;

import static java.util.Objects.requireNonNull;

import dev.morula.runtime.loader.BootClassLoader;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import jdk.internal.access.SharedSecrets;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What a woven method calls. It asks the library's dispatcher, as the code of its agent would. */
final class Hooks implements BiFunction<String, @Nullable Object, @Nullable Object> {
  enum Kind {
    INSTANCE,
    EQUALS,
    HASH_CODE,
    STATIC,
    CONSTRUCTOR
  }

  private record Site(Dispatcher dispatcher, Kind kind, String description) {}

  /** The rest of a call, which gets its arguments. */
  private interface Call extends Function<@Nullable Object[], @Nullable Object> {}

  /** The class that holds this object. In this package every class can reach it, the JDK's too. */
  static final Type HOLDER = Type.getObjectType("java/lang/MockHooks");

  static final String FIELD = "hooks";

  private static final Hooks INSTANCE = new Hooks();
  private static final Map<String, Site> SITES = new ConcurrentHashMap<>();
  private static final Map<String, Dispatcher> DISPATCHERS = new ConcurrentHashMap<>();

  /** The classes whose instance methods are woven now. */
  private static final Set<String> WOVEN = ConcurrentHashMap.newKeySet();

  /** Set while this thread asks a library, which may itself call woven methods. */
  private static final ThreadLocal<boolean[]> ASKING =
      ThreadLocal.withInitial(() -> new boolean[1]);

  static {
    var holder = new ClassWriter(0);
    holder.visit(
        Opcodes.V17, Opcodes.ACC_PUBLIC, HOLDER.getInternalName(), null, "java/lang/Object", null);
    holder.visitField(
        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC,
        FIELD,
        Type.getDescriptor(BiFunction.class),
        null,
        null);
    try {
      SharedSecrets.getJavaLangAccess()
          .defineClass(null, HOLDER.getClassName(), holder.toByteArray(), null, null)
          .getField(FIELD)
          .set(null, INSTANCE);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(HOLDER.getClassName(), e);
    }
  }

  private Hooks() {}

  /** Returns the name by which woven code tells where it is. */
  static String site(Weaver.Request request, Kind kind, String description) {
    String name = request.id() + " " + kind + " " + description;
    SITES.put(
        name,
        new Site(
            DISPATCHERS.computeIfAbsent(request.id(), id -> new Dispatcher(request.library(), id)),
            kind,
            description));
    return name;
  }

  static void setWoven(Class<?> type, boolean woven) {
    if (woven) {
      WOVEN.add(type.getName());
    } else {
      WOVEN.remove(type.getName());
    }
  }

  static boolean isMock(Object object) {
    return WOVEN.contains(object.getClass().getName())
        && DISPATCHERS.values().stream().anyMatch(dispatcher -> dispatcher.isMock(object));
  }

  /** Returns null if the method is to run as it is. */
  @Override
  public @Nullable Object apply(String name, @Nullable Object self) {
    boolean[] asking = ASKING.get();
    if (asking[0]) {
      return name.contains("<init>") ? Function.identity() : null;
    }
    asking[0] = true;
    try {
      return callAt(requireNonNull(SITES.get(name)), self);
    } finally {
      asking[0] = false;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Call callAt(Site site, @Nullable Object self) {
    Dispatcher dispatcher = site.dispatcher();
    if (site.kind() == Kind.CONSTRUCTOR) {
      return arguments -> run(dispatcher.handleConstructor(self, site.description(), arguments));
    } else if (self != null && !(mayBeMock(self.getClass()) && dispatcher.isMock(self))) {
      return null;
    } else if (site.kind() == Kind.EQUALS) {
      return arguments -> arguments[0] == self;
    } else if (site.kind() == Kind.HASH_CODE) {
      return _ -> System.identityHashCode(self);
    }
    Method origin = dispatcher.getOrigin(self, site.description());
    // For a static method, the libraries take its description in the place of the object.
    return origin == null
        ? null
        : arguments ->
            run(dispatcher.handle(self == null ? site.description() : self, origin, arguments));
  }

  /**
   * {@code Object} is woven for any mock. Our own objects must not wait for the library's lock,
   * whose holder may be waiting for a class to load.
   */
  private static boolean mayBeMock(Class<?> type) {
    return !BootClassLoader.stands(type.getClassLoader())
        || WOVEN.contains(type.getName())
        || Proxy.isProxyClass(type);
  }

  private @Nullable Object run(@Nullable Callable<?> answer) {
    try {
      return answer == null ? this : answer.call();
    } catch (Exception e) {
      throw Dispatcher.rethrow(e);
    }
  }
}
