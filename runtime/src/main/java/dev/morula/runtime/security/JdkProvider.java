package dev.morula.runtime.security;

import dev.morula.runtime.loader.BootClassLoader;
import java.security.Provider;
import java.security.Provider.Service;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sun.security.jca.ProviderList;

/** One of the JDK's providers, which has no algorithm when an app's code asks. */
@SuppressWarnings("serial")
final class JdkProvider extends Provider {
  /** The packages that only pass a request on. */
  private static final Set<String> GO_BETWEENS =
      Set.of(
          "dev.morula.runtime.jdk.security",
          "dev.morula.runtime.security",
          "java.security",
          "java.security.cert",
          "javax.crypto",
          "javax.net.ssl",
          "sun.security.jca");

  /** These methods of {@code SecureRandom} name the JDK's algorithms themselves. */
  private static final Set<String> OWN_CHOICES = Set.of("getDefaultPRNG", "getInstanceStrong");

  private final transient ProviderList jdk;

  /** The JDK's list makes a provider when it is first asked for it. */
  JdkProvider(String name, ProviderList jdk) {
    super(name, "1.0", "The JDK's " + name);
    this.jdk = jdk;
  }

  Provider real() {
    return jdk.getProvider(getName());
  }

  @Override
  public @Nullable Service getService(String type, String algorithm) {
    Service service = real().getService(type, algorithm);
    return service == null || isAskedByApp() ? null : service;
  }

  @Override
  public Set<Service> getServices() {
    return isAskedByApp() ? Set.of() : real().getServices();
  }

  private static boolean isAskedByApp() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .filter(
                        frame ->
                            !GO_BETWEENS.contains(frame.getDeclaringClass().getPackageName())
                                || OWN_CHOICES.contains(frame.getMethodName()))
                    .findFirst())
        .filter(frame -> !BootClassLoader.stands(frame.getDeclaringClass().getClassLoader()))
        .isPresent();
  }
}
