package dev.morula.server.hardware.connectivity;

import android.app.PendingIntent;
import android.content.Intent;
import android.net.ConnectivityManager;
import android.net.Network;
import android.net.NetworkCapabilities;
import android.net.NetworkRequest;
import android.os.Message;
import android.os.Messenger;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Apps' network callbacks, and what each was last told. It belongs to the loop. */
final class NetworkRequests {
  private static final class Registration {
    final NetworkRequest request;
    final int uid;
    final Messenger messenger;
    @Nullable Network told;

    Registration(NetworkRequest request, int uid, Messenger messenger) {
      this.request = request;
      this.uid = uid;
      this.messenger = messenger;
    }
  }

  private final Loop loop;
  private final DefaultNetwork network;
  private final Map<Integer, Registration> registrations = new LinkedHashMap<>();
  private final Map<PendingIntent, NetworkRequest> intents = new LinkedHashMap<>();
  private int lastId;

  NetworkRequests(Loop loop, DefaultNetwork network) {
    this.loop = loop;
    this.network = network;
  }

  /** A timeout of zero waits for ever. */
  NetworkRequest add(
      NetworkCapabilities wanted,
      NetworkRequest.Type type,
      int uid,
      Messenger messenger,
      Duration timeout) {
    registrations.values().removeIf(old -> !old.messenger.getBinder().isBinderAlive());
    var request = new NetworkRequest(wanted, ConnectivityManager.TYPE_NONE, ++lastId, type);
    var registration = new Registration(request, uid, messenger);
    registrations.put(request.requestId, registration);
    update(registration);
    if (registration.told == null && timeout.isPositive()) {
      loop.schedule(
          timeout,
          () -> {
            if (registration.told == null
                && registrations.remove(request.requestId, registration)) {
              tell(registration, ConnectivityManager.CALLBACK_UNAVAIL, null);
            }
          });
    }
    return request;
  }

  void release(NetworkRequest request, int uid) {
    registrations
        .values()
        .removeIf(it -> it.uid == uid && it.request.requestId == request.requestId);
  }

  /** The intent is sent whenever a network comes that suits. */
  NetworkRequest add(NetworkCapabilities wanted, NetworkRequest.Type type, PendingIntent intent) {
    var request = new NetworkRequest(wanted, ConnectivityManager.TYPE_NONE, ++lastId, type);
    intents.put(intent, request);
    offer(intent, request);
    return request;
  }

  void release(PendingIntent intent) {
    intents.remove(intent);
  }

  private void offer(PendingIntent intent, NetworkRequest request) {
    Network found = network.satisfying(request);
    if (found != null
        && !Callbacks.send(
            intent,
            0,
            new Intent()
                .putExtra(ConnectivityManager.EXTRA_NETWORK, found)
                .putExtra(ConnectivityManager.EXTRA_NETWORK_REQUEST, request))) {
      release(intent);
    }
  }

  void networkChanged() {
    Map.copyOf(intents).forEach(this::offer);
    registrations.values().forEach(this::update);
  }

  List<String> describe() {
    return registrations.values().stream().map(it -> "uid " + it.uid + ": " + it.request).toList();
  }

  private void update(Registration registration) {
    Network now = network.satisfying(registration.request);
    if (registration.told != null && now == null) {
      tell(registration, ConnectivityManager.CALLBACK_LOST, registration.told);
    } else if (registration.told == null && now != null) {
      tell(registration, ConnectivityManager.CALLBACK_AVAILABLE, now);
    }
    registration.told = now;
  }

  private static void tell(Registration registration, int what, @Nullable Network about) {
    Message message = Message.obtain();
    message.what = what;
    Stream.of(
            registration.request,
            about,
            DefaultNetwork.capabilities(),
            DefaultNetwork.linkProperties())
        .filter(Objects::nonNull)
        .forEach(part -> message.getData().putParcelable(part.getClass().getSimpleName(), part));
    Callbacks.tell(registration.messenger, app -> app.send(message));
  }
}
