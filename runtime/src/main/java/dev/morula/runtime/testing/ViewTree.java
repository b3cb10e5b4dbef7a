package dev.morula.runtime.testing;

import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.app.ActivityThread;
import android.app.Application;
import android.content.res.Resources;
import android.graphics.Rect;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Parcel;
import android.os.RemoteException;
import android.text.TextUtils;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowManager;
import android.view.WindowManagerGlobal;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeProvider;
import android.widget.Checkable;
import android.widget.TextView;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The views of a process, as text. It reads them directly, since turning accessibility on would
 * change how the app behaves. The Binder driver answers for any of the process's objects.
 */
public final class ViewTree {
  /** Beside libbinder's own codes, such as {@code _PNG}. */
  public static final int TRANSACTION = ('_' << 24) | ('V' << 16) | ('E' << 8) | 'W';

  private static final int MAX_LENGTH = 200_000;
  private static final int MAX_TEXT = 200;
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /** What the system can ask for. */
  public enum Request {
    NOW,
    /** To forget the last pause, and remember the views at each further one. */
    WATCH,
    LAST_PAUSED
  }

  private static final AtomicReference<@Nullable String> LAST_PAUSED = new AtomicReference<>();

  private final StringBuilder text = new StringBuilder();

  private ViewTree() {}

  /** Asks the process that owns an object. One that has died has no views. */
  public static String ask(IBinder object, Request request) {
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      data.writeString(request.name());
      object.transact(TRANSACTION, data, reply, 0);
      return requireNonNullElse(reply.readString(), "");
    } catch (RemoteException dead) {
      return "";
    } finally {
      data.recycle();
      reply.recycle();
    }
  }

  public static void answer(Parcel data, Parcel reply) {
    reply.writeString(
        switch (Request.valueOf(String.valueOf(data.readString()))) {
          case NOW -> now();
          case WATCH -> watch();
          case LAST_PAUSED -> LAST_PAUSED.get();
        });
  }

  /** If the main thread hangs, the views are read from this one. */
  private static String now() {
    var read = new CompletableFuture<String>();
    new Handler(Looper.getMainLooper()).postAtFrontOfQueue(() -> read.complete(describe()));
    String found = read.completeOnTimeout("", PATIENCE.toMillis(), TimeUnit.MILLISECONDS).join();
    return found.isEmpty() ? describe() : found;
  }

  private static String watch() {
    Application app = ActivityThread.currentApplication();
    if (app != null && LAST_PAUSED.getAndSet("") == null) {
      app.registerActivityLifecycleCallbacks(new Pauses());
    }
    return "";
  }

  private static String describe() {
    var tree = new ViewTree();
    try {
      for (View root : WindowManagerGlobal.getInstance().getWindowViews()) {
        if (root.getWindowVisibility() == View.VISIBLE
            && root.getLayoutParams() instanceof WindowManager.LayoutParams window) {
          tree.text.append("Window ").append(window.getTitle()).append('\n');
          tree.add(root, 1);
        }
      }
    } catch (RuntimeException | LinkageError e) {
      // A report must not be what fails a test.
      tree.text.append("(The rest cannot be read: ").append(e).append(")\n");
    }
    return tree.text.toString();
  }

  private void add(View view, int depth) {
    var bounds = new Rect();
    view.getBoundsOnScreen(bounds);
    int id = view.getId();
    String state =
        (id != View.NO_ID && Resources.resourceHasPackage(id) ? " #" + nameOf(view) : "")
            + (view.getVisibility() == View.GONE
                ? " gone"
                : view.getVisibility() == View.INVISIBLE ? " invisible" : "")
            + (view.isEnabled() ? "" : " disabled")
            + (view.isFocused() ? " focused" : "")
            + (view instanceof Checkable box && box.isChecked() ? " checked" : "");
    CharSequence shown = view instanceof TextView label ? label.getText() : null;
    if (!addLine(
        depth, view.getClass().getName() + state, bounds, shown, view.getContentDescription())) {
      return;
    }
    AccessibilityNodeProvider provider = view.getAccessibilityNodeProvider();
    if (provider != null) {
      addVirtual(
          provider,
          provider.createAccessibilityNodeInfo(AccessibilityNodeProvider.HOST_VIEW_ID),
          view,
          depth + 1);
    }
    if (view instanceof ViewGroup group) {
      for (int i = 0; i < group.getChildCount(); i++) {
        add(group.getChildAt(i), depth + 1);
      }
    }
  }

  private static String nameOf(View view) {
    try {
      return view.getResources().getResourceEntryName(view.getId());
    } catch (Resources.NotFoundException e) {
      return Integer.toHexString(view.getId());
    }
  }

  /** The nodes of a view that draws its own children, as Compose does. */
  private void addVirtual(
      AccessibilityNodeProvider provider,
      @Nullable AccessibilityNodeInfo parent,
      View host,
      int depth) {
    for (int i = 0; parent != null && i < parent.getChildCount(); i++) {
      long id = parent.getChildId(i);
      int virtual = AccessibilityNodeInfo.getVirtualDescendantId(id);
      AccessibilityNodeInfo node =
          virtual == AccessibilityNodeProvider.HOST_VIEW_ID
                  || AccessibilityNodeInfo.getAccessibilityViewId(id)
                      != host.getAccessibilityViewId()
              ? null
              : provider.createAccessibilityNodeInfo(virtual);
      if (node != null
          && addLine(
              depth,
              node.getClassName() + (node.isEnabled() ? "" : " disabled"),
              node.getBoundsInScreen(),
              node.getText(),
              node.getContentDescription())) {
        addVirtual(provider, node, host, depth + 1);
      }
    }
  }

  /** Returns false if there is no more room. */
  private boolean addLine(
      int depth,
      String what,
      Rect bounds,
      @Nullable CharSequence shown,
      @Nullable CharSequence description) {
    if (text.length() > MAX_LENGTH) {
      return false;
    }
    text.repeat("  ", depth).append(what).append(' ').append(bounds.toShortString());
    addText(" text=", shown);
    addText(" description=", description);
    text.append(text.length() > MAX_LENGTH ? "\n(The rest is left out.)\n" : "\n");
    return true;
  }

  private void addText(String label, @Nullable CharSequence value) {
    if (value != null && !value.isEmpty()) {
      text.append(label)
          .append('"')
          .append(TextUtils.trimToSize(value.toString().replace("\n", "\\n"), MAX_TEXT))
          .append('"');
    }
  }

  /** AndroidX Test covers an activity with blank ones of its own in order to close it. */
  private static final class Pauses implements Application.ActivityLifecycleCallbacks {
    @Override
    public void onActivityPrePaused(Activity activity) {
      if (!activity.getClass().getName().startsWith("androidx.test.")) {
        LAST_PAUSED.set(describe());
      }
    }

    @Override
    public void onActivityCreated(Activity activity, @Nullable Bundle state) {}

    @Override
    public void onActivityStarted(Activity activity) {}

    @Override
    public void onActivityResumed(Activity activity) {}

    @Override
    public void onActivityPaused(Activity activity) {}

    @Override
    public void onActivityStopped(Activity activity) {}

    @Override
    public void onActivitySaveInstanceState(Activity activity, Bundle state) {}

    @Override
    public void onActivityDestroyed(Activity activity) {}
  }
}
