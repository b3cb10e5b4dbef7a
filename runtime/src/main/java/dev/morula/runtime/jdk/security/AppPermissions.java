package dev.morula.runtime.jdk.security;

import dev.morula.runtime.link.ServesApps;
import java.io.FilePermission;
import java.lang.reflect.ReflectPermission;
import java.net.NetPermission;
import java.security.AccessControlContext;
import java.security.AccessController;
import java.security.BasicPermission;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.Permission;
import java.security.PermissionCollection;
import java.security.Policy;
import java.security.Principal;
import java.security.ProtectionDomain;
import java.security.Provider;
import java.security.UnresolvedPermission;
import java.security.cert.Certificate;
import java.util.PropertyPermission;
import java.util.stream.Stream;
import javax.security.auth.AuthPermission;
import javax.security.auth.PrivateCredentialPermission;
import javax.security.auth.Subject;
import javax.security.auth.SubjectDomainCombiner;
import org.jspecify.annotations.Nullable;

/**
 * Android keeps the JVM's sandbox only as API: a permission holds nothing, and every check passes.
 * The JDK's checks all fail.
 */
@ServesApps({
  AccessControlContext.class,
  AccessController.class,
  CodeSource.class,
  Permission.class,
  PermissionCollection.class,
  Policy.class,
  PrivateCredentialPermission.class,
  ProtectionDomain.class,
  SubjectDomainCombiner.class,
  System.class,
  UnresolvedPermission.class
})
@SuppressWarnings("removal")
public final class AppPermissions {
  private AppPermissions() {}

  public static void setSecurityManager(@Nullable SecurityManager manager) {
    if (manager != null) {
      throw new SecurityException();
    }
  }

  public static void setPolicy(Policy policy) {}

  public static @Nullable Policy getPolicy() {
    return null;
  }

  public static void checkPermission(Permission permission) {}

  public static void checkPermission(AccessControlContext context, Permission permission) {}

  public static void checkGuard(Permission permission, Object guarded) {}

  /** The JDK refuses an empty name, and actions that it does not know. */
  @ServesApps(
      value = {
        AuthPermission.class,
        BasicPermission.class,
        FilePermission.class,
        NetPermission.class,
        PrivateCredentialPermission.class,
        ReflectPermission.class,
        RuntimePermission.class
      },
      as = ServesApps.Role.ARGUMENT)
  public static String anyName(@Nullable String name) {
    return "credential principal \"name\"";
  }

  @ServesApps(
      value = {FilePermission.class, PrivateCredentialPermission.class, PropertyPermission.class},
      as = ServesApps.Role.ARGUMENT,
      position = 1)
  public static String anyActions(@Nullable String actions) {
    return "read";
  }

  public static String getName(Permission permission) {
    return "";
  }

  public static @Nullable String getActions(Permission permission) {
    boolean blank =
        permission instanceof BasicPermission && !(permission instanceof PropertyPermission);
    return !blank && isJdks(permission, "getActions") ? null : permission.getActions();
  }

  public static boolean implies(Permission permission, Permission other) {
    return isJdks(permission, "implies")
        ? !(permission instanceof UnresolvedPermission)
        : permission.implies(other);
  }

  public static boolean isReadOnly(PermissionCollection permissions) {
    return true;
  }

  public static boolean implies(CodeSource source, CodeSource other) {
    return true;
  }

  public static boolean implies(ProtectionDomain domain, Permission permission) {
    return true;
  }

  public static boolean implies(Policy policy, ProtectionDomain domain, Permission permission) {
    return true;
  }

  public static @Nullable String getCredentialClass(PrivateCredentialPermission permission) {
    return null;
  }

  public static String @Nullable [][] getPrincipals(PrivateCredentialPermission permission) {
    return null;
  }

  public static @Nullable String getUnresolvedType(UnresolvedPermission permission) {
    return null;
  }

  public static @Nullable String getUnresolvedName(UnresolvedPermission permission) {
    return null;
  }

  public static @Nullable String getUnresolvedActions(UnresolvedPermission permission) {
    return null;
  }

  public static Certificate @Nullable [] getUnresolvedCerts(UnresolvedPermission permission) {
    return null;
  }

  public static Certificate @Nullable [] getCertificates(CodeSource source) {
    return null;
  }

  public static CodeSigner @Nullable [] getCodeSigners(CodeSource source) {
    return null;
  }

  public static @Nullable CodeSource getCodeSource(ProtectionDomain domain) {
    return null;
  }

  public static @Nullable ClassLoader getClassLoader(ProtectionDomain domain) {
    return null;
  }

  public static @Nullable PermissionCollection getPermissions(ProtectionDomain domain) {
    return null;
  }

  public static Principal @Nullable [] getPrincipals(ProtectionDomain domain) {
    return null;
  }

  public static @Nullable PermissionCollection getPermissions(Policy policy, CodeSource source) {
    return null;
  }

  public static @Nullable PermissionCollection getPermissions(
      Policy policy, ProtectionDomain domain) {
    return null;
  }

  public static @Nullable Policy getInstance(String type, Policy.Parameters parameters) {
    return null;
  }

  public static @Nullable Policy getInstance(
      String type, Policy.Parameters parameters, String provider) {
    return null;
  }

  public static @Nullable Policy getInstance(
      String type, Policy.Parameters parameters, Provider provider) {
    return null;
  }

  @ServesApps(value = SubjectDomainCombiner.class, as = ServesApps.Role.ARGUMENT)
  public static Subject anySubject(@Nullable Subject subject) {
    return new Subject();
  }

  public static @Nullable Subject getSubject(SubjectDomainCombiner combiner) {
    return null;
  }

  public static ProtectionDomain @Nullable [] combine(
      SubjectDomainCombiner combiner, ProtectionDomain[] current, ProtectionDomain[] assigned) {
    return null;
  }

  /** Whether no subclass of the app's has replaced a method. */
  private static boolean isJdks(Permission permission, String method) {
    return Stream.of(permission.getClass().getMethods())
        .filter(it -> it.getName().equals(method))
        .allMatch(it -> it.getDeclaringClass().getModule().isNamed());
  }
}
