package test.managers;

import android.app.PendingIntent;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.os.Binder;
import android.os.Handler;
import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** Makes up a plausible value of any type. */
final class Arguments {
  private final Context context;
  private final List<Object> ready;

  Arguments(Context context) {
    this.context = context;
    var intent = new Intent("test.managers.NOTHING").setPackage(context.getPackageName());
    ready =
        List.of(
            context.getPackageName(),
            context,
            context.getMainExecutor(),
            new Handler(context.getMainLooper()),
            new ComponentName(context, Checks.class),
            intent,
            PendingIntent.getBroadcast(context, 0, intent, PendingIntent.FLAG_IMMUTABLE),
            Uri.parse("content://test.managers/thing"),
            android.os.Process.myUserHandle(),
            new Binder(),
            Locale.US,
            new ArrayList<>(),
            new HashSet<>(),
            new HashMap<>());
  }

  Object of(Class<?> type) {
    if (type.isPrimitive()) {
      return Array.get(Array.newInstance(type, 1), 0);
    } else if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    }
    return ready.stream().filter(type::isInstance).findFirst().orElseGet(() -> make(type));
  }

  private Object make(Class<?> type) {
    if (type.isInterface()) {
      return Proxy.newProxyInstance(
          context.getClassLoader(),
          new Class<?>[] {type},
          (self, method, args) ->
              method.getName().equals("equals")
                  ? (Object) (self == args[0])
                  : method.getReturnType() == void.class ? null : of(method.getReturnType()));
    }
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException noPlainConstructor) {
      return build(type);
    }
  }

  private static Object build(Class<?> type) {
    try {
      Object builder = Class.forName(type.getName() + "$Builder").getConstructor().newInstance();
      return builder.getClass().getMethod("build").invoke(builder);
    } catch (ReflectiveOperationException noPlainBuilder) {
      return null;
    }
  }
}
