package dev.morula.runtime.security;

import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.Provider.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Has the algorithms that one of Android's providers lists. That one is made when it is first
 * needed.
 */
@SuppressWarnings({"serial", "UnsynchronizedOverridesSynchronized"})
final class ListedProvider extends Provider {
  /** Makes what a listed service stands for. */
  interface Factory {
    Object create(Service listed, @Nullable Object parameter) throws NoSuchAlgorithmException;
  }

  private static final String ALIAS = "Alg.Alias.";

  private final transient Supplier<Provider> list;
  private final transient Factory factory;
  private boolean filled;

  ListedProvider(
      String name, String version, String info, Supplier<Provider> list, Factory factory) {
    super(name, version, info);
    this.list = list;
    this.factory = factory;
  }

  @Override
  public @Nullable Service getService(String type, String algorithm) {
    fill();
    return super.getService(type, algorithm);
  }

  @Override
  public Set<Service> getServices() {
    fill();
    return super.getServices();
  }

  synchronized void fill() {
    if (filled) {
      return;
    }
    filled = true;
    Provider listing = list.get();
    Map<String, List<String>> aliases = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String key : listing.stringPropertyNames()) {
      if (key.startsWith(ALIAS)) {
        String[] typeAndAlias = key.substring(ALIAS.length()).split("\\.", 2);
        aliases
            .computeIfAbsent(
                typeAndAlias[0] + "." + listing.getProperty(key), _ -> new ArrayList<>())
            .add(typeAndAlias[1]);
      }
    }
    for (Service listed : listing.getServices()) {
      putService(new Listed(listed, aliases.get(listed.getType() + "." + listed.getAlgorithm())));
    }
  }

  private final class Listed extends Service {
    private final Service listed;

    Listed(Service listed, @Nullable List<String> aliases) {
      super(
          ListedProvider.this,
          listed.getType(),
          listed.getAlgorithm(),
          listed.getClassName(),
          aliases,
          null);
      this.listed = listed;
    }

    @Override
    public Object newInstance(@Nullable Object parameter) throws NoSuchAlgorithmException {
      return factory.create(listed, parameter);
    }

    /** A key of the key store has no format. */
    @Override
    public boolean supportsParameter(@Nullable Object parameter) {
      return super.supportsParameter(parameter)
          && !(parameter instanceof Key key && key.getFormat() == null);
    }
  }
}
