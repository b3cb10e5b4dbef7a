package dev.morula.server.windows.keyguard;

import android.Manifest;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import android.view.IOnKeyguardExitResult;
import android.view.IWindowManager;
import com.android.internal.policy.IKeyguardDismissCallback;
import com.android.internal.policy.IKeyguardLockedStateListener;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** The keyguard's part of the {@code window} service. */
public final class KeyguardCalls extends IWindowManager.Default {

  private final Loop loop;
  private final Keyguard keyguard;
  private final PackageRegistry packages;

  public KeyguardCalls(Loop loop, Keyguard keyguard, PackageRegistry packages) {
    this.loop = loop;
    this.keyguard = keyguard;
    this.packages = packages;
  }

  @Override
  public boolean isKeyguardLocked() {
    return loop.call(keyguard::isLocked);
  }

  @Override
  public boolean isKeyguardSecure(int userId) {
    return keyguard.isSecure();
  }

  @Override
  public void dismissKeyguard(
      @Nullable IKeyguardDismissCallback callback, @Nullable CharSequence message) {
    enforce(Manifest.permission.CONTROL_KEYGUARD, "dismissKeyguard");
    loop.run(() -> keyguard.dismiss(callback));
  }

  @Override
  public void lockNow(@Nullable Bundle options) {
    enforce(Manifest.permission.DEVICE_POWER, "lockNow");
    loop.run(keyguard::lock);
  }

  @Override
  public void disableKeyguard(IBinder token, String tag, int userId) throws RemoteException {
    enforce(Manifest.permission.DISABLE_KEYGUARD, "disableKeyguard");
    loop.run(() -> keyguard.disable(token));
    token.linkToDeath(() -> loop.post(() -> keyguard.reenable(token)), 0);
  }

  @Override
  public void reenableKeyguard(IBinder token, int userId) {
    enforce(Manifest.permission.DISABLE_KEYGUARD, "reenableKeyguard");
    loop.run(() -> keyguard.reenable(token));
  }

  @Override
  public void addKeyguardLockedStateListener(IKeyguardLockedStateListener listener) {
    enforce(
        Manifest.permission.SUBSCRIBE_TO_KEYGUARD_LOCKED_STATE, "addKeyguardLockedStateListener");
    keyguard.apps.add(listener);
  }

  @Override
  public void removeKeyguardLockedStateListener(IKeyguardLockedStateListener listener) {
    keyguard.apps.remove(listener);
  }

  private void enforce(String permission, String operation) {
    packages.snapshot().permissions().enforce(permission, Caller.current(), operation);
  }

  @Override
  public void exitKeyguardSecurely(IOnKeyguardExitResult result) {
    enforce(Manifest.permission.DISABLE_KEYGUARD, "exitKeyguardSecurely");
    Callbacks.tell(result, app -> app.onKeyguardExitResult(!keyguard.isSecure()));
  }
}
