package dev.morula.server.apps.provider;

import android.os.Binder;
import android.os.IBinder;
import dev.morula.server.apps.process.ProcessRecord;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One client's use of one provider. The client holds it as a token. */
final class ProviderConnection extends Binder {
  final ProviderRecord provider;
  final ProcessRecord client;

  /** The authorities for which threads of the client wait until the provider is published. */
  final Set<String> awaited = new LinkedHashSet<>();

  int stable;
  int unstable;

  ProviderConnection(ProviderRecord provider, ProcessRecord client) {
    this.provider = provider;
    this.client = client;
  }

  static ProviderConnection forToken(@Nullable IBinder token) {
    if (token instanceof ProviderConnection connection) {
      return connection;
    }
    throw new IllegalArgumentException(token + " is not a provider connection");
  }
}
