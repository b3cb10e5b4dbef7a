package dev.morula.dex;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedClassDef;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What one translation needs to know of other classes, in the dex path or outside it. It notes
 * which it was asked about.
 */
final class Hierarchy {
  static final String OBJECT_NAME = "java/lang/Object";
  static final Type OBJECT = Type.getObjectType(OBJECT_NAME);
  static final Type OBJECT_ARRAY = Type.getType("[Ljava/lang/Object;");
  static final Type THROWABLE = Type.getObjectType("java/lang/Throwable");

  /** A class that can be loaded, because all its supertypes can. */
  private record Known(
      String name, ClassLookup.Header header, boolean isOutside, @Nullable Known parent) {}

  final DexClasses classes;
  private final ClassLookup outside;
  private final Map<String, Optional<Known>> known;
  private final Map<String, Map<String, Integer>> members;
  private final Set<String> asked = new HashSet<>();

  Hierarchy(DexClasses classes, ClassLookup outside) {
    this.classes = classes;
    this.outside = outside;
    known = new ConcurrentHashMap<>();
    members = new ConcurrentHashMap<>();
  }

  /** For another translation, on any thread. The two share what they have learned. */
  Hierarchy(Hierarchy other) {
    classes = other.classes;
    outside = other.outside;
    known = other.known;
    members = other.members;
  }

  /** The classes that the answers so far rest on, and that a dex file has or could come to have. */
  Set<String> dependencies() {
    Set<String> names = new HashSet<>();
    List.copyOf(asked).forEach(name -> addWithSupertypes(name, names));
    return names;
  }

  private void addWithSupertypes(String name, Set<String> names) {
    Known found = find(name);
    if ((found != null && found.isOutside() && classes.fileOf(name) < 0) || !names.add(name)) {
      return;
    }
    ClassLookup.Header header = found != null ? found.header() : classes.find(name);
    if (header != null) {
      header.interfaces().forEach(each -> addWithSupertypes(each, names));
      if (header.superName() != null) {
        addWithSupertypes(header.superName(), names);
      }
    }
  }

  /** The dex path's own definition, even if a class outside hides it. */
  @Nullable DexBackedClassDef definition(String name) {
    asked.add(name);
    return classes.definition(name);
  }

  boolean isLoadable(String name) {
    return find(name) != null;
  }

  boolean isInterface(String name) {
    Known found = find(name);
    return found != null && found.header().isInterface();
  }

  /** Whether a class is another or extends it. */
  boolean isSubclass(String name, String ancestor) {
    for (Known each = find(name); each != null; each = each.parent()) {
      if (each.name().equals(ancestor)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A class's superclass, unless the class is the dex path's own and declares the member itself.
   */
  @Nullable String inheritsFrom(String name, String member) {
    Known found = find(name);
    return found == null
            || found.parent() == null
            || found.header().isInterface()
            || (!found.isOutside() && membersOf(found).containsKey(member))
        ? null
        : found.parent().name();
  }

  /** Whether an interface is another or extends it. */
  boolean isSubinterface(String name, String ancestor) {
    Known found = find(name);
    return name.equals(ancestor)
        || (found != null
            && found.header().interfaces().stream()
                .anyMatch(each -> isSubinterface(each, ancestor)));
  }

  /** The closest type that the JVM's verifier accepts both of these as. */
  Type commonType(Type a, Type b) {
    if (a.equals(b)) {
      return a;
    }
    if (a.getSort() == Type.OBJECT && b.getSort() == Type.OBJECT) {
      for (Known each = find(a.getInternalName()); each != null; each = each.parent()) {
        if (isSubclass(b.getInternalName(), each.name())) {
          return Type.getObjectType(each.name());
        }
      }
    } else if (holdsReferences(a) && holdsReferences(b)) {
      return Type.getType("[" + commonType(componentOf(a), componentOf(b)).getDescriptor());
    }
    return OBJECT;
  }

  /** Whether code of class {@code user} must cast a value for the verifier to take it. */
  boolean needsCast(Type actual, Type needed, String user) {
    if (actual.equals(needed) || needed.equals(OBJECT)) {
      return false;
    }
    if (needed.getSort() == Type.ARRAY) {
      boolean evident = needed.equals(OBJECT_ARRAY) && holdsReferences(actual);
      return !evident && canName(user, needed.getElementType());
    }
    if (actual.getSort() == Type.ARRAY) {
      return true;
    }
    // Neither machine checks, until it is called, that a value implements an interface.
    String name = needed.getInternalName();
    boolean ownAncestor = actual.getInternalName().equals(user) && isSubclass(user, name);
    return !ownAncestor && !isInterface(name) && canName(user, needed);
  }

  /**
   * Whether a member that a class inherits is one that the JVM lets it use only on its own kind.
   */
  boolean isProtectedFrom(String user, String owner, String member) {
    for (Known each = find(owner); each != null; each = each.parent()) {
      Integer access = membersOf(each).get(member);
      if (access != null) {
        return (access & Opcodes.ACC_PROTECTED) != 0 && !inPackageOf(user, each);
      }
    }
    return false;
  }

  static boolean holdsReferences(Type type) {
    return type.getSort() == Type.ARRAY && Kind.of(componentOf(type)) == Kind.REFERENCE;
  }

  static Type componentOf(Type array) {
    return Type.getType(array.getDescriptor().substring(1));
  }

  /** A cast to a class that is out of reach would fail, where merely passing a value does not. */
  private boolean canName(String user, Type type) {
    Known found = type.getSort() == Type.OBJECT ? find(type.getInternalName()) : null;
    return found == null || found.header().isPublic() || inPackageOf(user, found);
  }

  private static boolean inPackageOf(String user, Known other) {
    int end = user.lastIndexOf('/');
    return !other.isOutside()
        && other.name().lastIndexOf('/') == end
        && user.regionMatches(0, other.name(), 0, end + 1);
  }

  private Map<String, Integer> membersOf(Known type) {
    Map<String, Integer> found = members.get(type.name());
    if (found == null) {
      found = type.isOutside() ? outside.members(type.name()) : classes.members(type.name());
      members.put(type.name(), found);
    }
    return found;
  }

  private @Nullable Known find(String name) {
    asked.add(name);
    Optional<Known> found = known.get(name);
    return found != null ? found.orElse(null) : find(name, new HashSet<>());
  }

  /** No lock is held, since asking outside may load classes. */
  private @Nullable Known find(String name, Set<String> subtypes) {
    Optional<Known> found = known.get(name);
    if (found == null) {
      boolean extendsItself = !subtypes.add(name);
      found = extendsItself ? Optional.empty() : Optional.ofNullable(resolve(name, subtypes));
      known.put(name, found);
    }
    return found.orElse(null);
  }

  private @Nullable Known resolve(String name, Set<String> subtypes) {
    ClassLookup.Header header = outside.find(name);
    boolean isOutside = header != null;
    header = isOutside ? header : classes.find(name);
    if (header == null) {
      return null;
    }
    for (String each : isOutside ? List.<String>of() : header.interfaces()) {
      if (find(each, subtypes) == null) {
        return null;
      }
    }
    Known parent = header.superName() == null ? null : find(header.superName(), subtypes);
    return parent == null && !isOutside ? null : new Known(name, header, isOutside, parent);
  }
}
