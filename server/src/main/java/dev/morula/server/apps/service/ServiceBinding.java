package dev.morula.server.apps.service;

import android.content.Intent;
import android.os.IBinder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clients that bind with one intent. {@code onBind} is called once for all of them. */
final class ServiceBinding {
  enum State {
    /** This instance has not been asked for its Binder. */
    NEW,
    BOUND,
    /** {@code onUnbind} was called, and the next client gets the old Binder without a call. */
    UNBOUND,
    /** {@code onUnbind} returned true, so the next client causes {@code onRebind}. */
    WANTS_REBIND
  }

  final ServiceRecord service;
  final Intent intent;
  final List<Connection> connections = new ArrayList<>();
  State state = State.NEW;

  /** Whether {@code onBind} has returned. It may have returned null. */
  boolean published;

  @Nullable IBinder binder;

  ServiceBinding(ServiceRecord service, Intent intent) {
    this.service = service;
    this.intent = intent;
  }

  void loseInstance() {
    state = State.NEW;
    published = false;
    binder = null;
  }
}
