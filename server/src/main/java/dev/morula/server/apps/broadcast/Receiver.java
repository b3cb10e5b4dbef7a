package dev.morula.server.apps.broadcast;

import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.packages.state.IntentResolver;
import org.jspecify.annotations.Nullable;

/** Something that a broadcast can be delivered to. */
public sealed interface Receiver {
  String processName();

  int uid();

  int priority();

  boolean exported();

  /** Whether the two stand for one receiver, perhaps in different broadcasts. */
  default boolean isSameAs(Receiver other) {
    return (this instanceof Declared one && other instanceof Declared two)
        ? one.info().getComponentName().equals(two.info().getComponentName())
        : equals(other);
  }

  /**
   * One filter of a {@code registerReceiver} call.
   *
   * @param senderPermission what a sender must hold
   */
  record Registered(
      ProcessRecord process,
      IIntentReceiver callback,
      IntentFilter filter,
      String packageName,
      @Nullable String senderPermission,
      int userId,
      boolean exported)
      implements Receiver {
    @Override
    public String processName() {
      return process.name();
    }

    @Override
    public int uid() {
      return process.uid();
    }

    @Override
    public int priority() {
      return filter.getPriority();
    }

    boolean matches(Broadcast broadcast) {
      Intent intent = broadcast.intent();
      return intent.getComponent() == null
          && (intent.getPackage() == null || intent.getPackage().equals(packageName))
          && broadcast.audience().includes(userId)
          && IntentResolver.match(filter, intent, broadcast.resolvedType()) >= 0;
    }
  }

  /** A {@code <receiver>} of a manifest, whose process is started if need be. */
  record Declared(ActivityInfo info, int priority) implements Receiver {
    @Override
    public String processName() {
      return info.processName;
    }

    @Override
    public int uid() {
      return info.applicationInfo.uid;
    }

    @Override
    public boolean exported() {
      return info.exported;
    }
  }
}
