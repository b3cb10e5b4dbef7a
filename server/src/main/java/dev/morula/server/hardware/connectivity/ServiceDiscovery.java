package dev.morula.server.hardware.connectivity;

import android.net.connectivity.android.net.nsd.INsdManagerCallback;
import android.net.connectivity.android.net.nsd.INsdServiceConnector;
import android.net.nsd.AdvertisingRequest;
import android.net.nsd.DiscoveryRequest;
import android.net.nsd.INsdManager;
import android.net.nsd.NsdServiceInfo;
import android.os.RemoteException;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Callbacks;
import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code servicediscovery} service. The device's apps find each other; nothing is sent to the
 * host's network.
 */
@Facade
final class ServiceDiscovery extends INsdManager.Default {

  /** One of a client's listeners. */
  private record Listener(INsdManagerCallback client, int key) {}

  @GuardedBy("this")
  private final Map<Listener, NsdServiceInfo> services = new LinkedHashMap<>();

  @GuardedBy("this")
  private final Map<Listener, String> searches = new LinkedHashMap<>();

  @Override
  public INsdServiceConnector connect(INsdManagerCallback client, boolean javaBackend)
      throws RemoteException {
    client.asBinder().linkToDeath(() -> forget(client), 0);
    return new Connector(client);
  }

  private synchronized void forget(INsdManagerCallback client) {
    searches.keySet().removeIf(it -> it.client().equals(client));
    services.keySet().stream()
        .filter(it -> it.client().equals(client))
        .toList()
        .forEach(this::withdraw);
  }

  private synchronized void advertise(Listener owner, NsdServiceInfo service) {
    String wanted = service.getServiceName();
    for (int n = 2; find(service) != null; n++) {
      service.setServiceName(wanted + " (" + n + ")");
    }
    service.setHostAddresses(List.of(InetAddress.getLoopbackAddress()));
    services.put(owner, service);
    Callbacks.tell(owner.client(), app -> app.onRegisterServiceSucceeded(owner.key(), service));
    searchesFor(service).forEach(search -> found(search, service));
  }

  private synchronized void withdraw(Listener owner) {
    NsdServiceInfo service = services.remove(owner);
    if (service != null) {
      searchesFor(service)
          .forEach(
              search ->
                  Callbacks.tell(
                      search.client(),
                      app -> app.onServiceLost(search.key(), unresolved(service))));
    }
  }

  private synchronized void search(Listener search, String type) {
    searches.put(search, plain(type));
    services.values().stream()
        .filter(it -> plain(it.getServiceType()).equals(plain(type)))
        .forEach(service -> found(search, service));
  }

  private synchronized void endSearch(Listener search) {
    searches.remove(search);
  }

  private synchronized @Nullable NsdServiceInfo find(NsdServiceInfo name) {
    return services.values().stream()
        .filter(
            it ->
                it.getServiceName().equals(name.getServiceName())
                    && plain(it.getServiceType()).equals(plain(name.getServiceType())))
        .findAny()
        .orElse(null);
  }

  @GuardedBy("this")
  private Stream<Listener> searchesFor(NsdServiceInfo service) {
    return searches.entrySet().stream()
        .filter(it -> plain(service.getServiceType()).equals(it.getValue()))
        .map(Map.Entry::getKey);
  }

  private static void found(Listener search, NsdServiceInfo service) {
    Callbacks.tell(search.client(), app -> app.onServiceFound(search.key(), unresolved(service)));
  }

  private static NsdServiceInfo unresolved(NsdServiceInfo service) {
    return new NsdServiceInfo(service.getServiceName(), plain(service.getServiceType()) + ".");
  }

  /** Apps write a type with and without its dots. */
  private static String plain(String type) {
    return type.replaceAll("^\\.|\\.$", "");
  }

  @Facade
  @Ignores(reason = "There is no daemon", methods = "startDaemon")
  private final class Connector extends INsdServiceConnector.Default {

    private final INsdManagerCallback client;

    Connector(INsdManagerCallback client) {
      this.client = client;
    }

    @Override
    public void registerService(int key, AdvertisingRequest request) {
      advertise(new Listener(client, key), request.getServiceInfo());
    }

    @Override
    public void unregisterService(int key) {
      withdraw(new Listener(client, key));
      Callbacks.tell(client, app -> app.onUnregisterServiceSucceeded(key));
    }

    @Override
    public void discoverServices(int key, DiscoveryRequest request) {
      Callbacks.tell(client, app -> app.onDiscoverServicesStarted(key, request));
      search(new Listener(client, key), request.getServiceType());
    }

    @Override
    public void stopDiscovery(int key) {
      endSearch(new Listener(client, key));
      Callbacks.tell(client, app -> app.onStopDiscoverySucceeded(key));
    }

    /** As on a network, nobody answers for a service that is not there. */
    @Override
    public void resolveService(int key, NsdServiceInfo name) {
      NsdServiceInfo service = find(name);
      if (service != null) {
        Callbacks.tell(client, app -> app.onResolveServiceSucceeded(key, service));
      }
    }

    @Override
    public void stopResolution(int key) {
      Callbacks.tell(client, app -> app.onStopResolutionSucceeded(key));
    }

    @Override
    public void registerServiceInfoCallback(int key, NsdServiceInfo name) {
      NsdServiceInfo service = find(name);
      if (service != null) {
        Callbacks.tell(client, app -> app.onServiceUpdated(key, service));
      }
    }

    @Override
    public void unregisterServiceInfoCallback(int key) {
      Callbacks.tell(client, app -> app.onServiceInfoCallbackUnregistered(key));
    }
  }
}
