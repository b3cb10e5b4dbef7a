package dev.morula.server.windows.inputmethod;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Binder;
import android.os.IBinder;
import android.view.WindowManager;
import android.view.inputmethod.InputMethod;
import com.android.internal.inputmethod.IInputMethod;
import com.android.internal.inputmethod.IInputMethodPrivilegedOperations;
import com.android.internal.inputmethod.IInputMethodSession;
import com.android.internal.inputmethod.IInputMethodSessionCallback;
import dev.morula.runtime.input.InputRelay;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.SystemContext;
import dev.morula.server.windows.window.WindowManagerService;
import org.jspecify.annotations.Nullable;

/** One binding of a keyboard app's service. It belongs to the loop. */
final class KeyboardConnection implements ServiceConnection {
  /** Hears when the keyboard can be used, and when its process is gone. */
  interface Listener {
    void connected(Keyboard keyboard);

    /** If the app was stopped or updated, it does not come back by itself. */
    void disconnected(boolean forGood);
  }

  /** A keyboard that runs. */
  record Keyboard(IInputMethod method, IInputMethodSession session, InputRelay keys) {}

  final String id;

  private final SystemContext system;
  private final WindowManagerService windows;
  private final IInputMethodPrivilegedOperations operations;
  private final Listener listener;
  private @Nullable IBinder token;
  private @Nullable InputRelay keys;
  private boolean closed;

  KeyboardConnection(
      String id,
      SystemContext system,
      WindowManagerService windows,
      IInputMethodPrivilegedOperations operations,
      Listener listener) {
    this.id = id;
    this.system = system;
    this.windows = windows;
    this.operations = operations;
    this.listener = listener;
  }

  /** Returns false if there is no such service. */
  boolean open() {
    return system
        .context()
        .bindService(
            new Intent(InputMethod.SERVICE_INTERFACE)
                .setComponent(ComponentName.unflattenFromString(id)),
            Context.BIND_AUTO_CREATE
                | Context.BIND_FOREGROUND_SERVICE
                | Context.BIND_ALLOW_BACKGROUND_ACTIVITY_STARTS,
            system.loop()::post,
            this);
  }

  void close() {
    closed = true;
    release();
    system.context().unbindService(this);
  }

  @Override
  public void onServiceConnected(ComponentName name, IBinder service) {
    if (closed) {
      return;
    }
    IInputMethod method = IInputMethod.Stub.asInterface(service);
    var start = new IInputMethod.InitParams();
    token = start.token = new Binder();
    start.privilegedOperations = operations;
    windows.addWindowToken(start.token, WindowManager.LayoutParams.TYPE_INPUT_METHOD);
    var relay = new InputRelay(id);
    keys = relay;
    Callbacks.tell(method, it -> it.initializeInternal(start));
    Callbacks.tell(
        method, it -> it.createSession(relay.receivingEnd(), new SessionCallback(method, relay)));
  }

  @Override
  public void onServiceDisconnected(ComponentName name) {
    lost(/* forGood= */ false);
  }

  @Override
  public void onBindingDied(ComponentName name) {
    lost(/* forGood= */ true);
  }

  private void lost(boolean forGood) {
    if (!closed) {
      release();
      listener.disconnected(forGood);
    }
  }

  private void release() {
    if (token != null && keys != null) {
      windows.removeWindowToken(token);
      keys.close();
    }
    token = null;
    keys = null;
  }

  @Facade
  private final class SessionCallback extends IInputMethodSessionCallback.Default {
    private final IInputMethod method;
    private final InputRelay relay;

    SessionCallback(IInputMethod method, InputRelay relay) {
      this.method = method;
      this.relay = relay;
    }

    @Override
    public void sessionCreated(@Nullable IInputMethodSession session) {
      system
          .loop()
          .post(
              () -> {
                if (session != null && keys == relay) {
                  Callbacks.tell(method, it -> it.setSessionEnabled(session, true));
                  listener.connected(new Keyboard(method, session, relay));
                }
              });
    }
  }
}
