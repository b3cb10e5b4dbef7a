package dev.morula.server.windows.display;

import static java.util.Objects.requireNonNull;

import android.graphics.Color;
import android.hardware.display.DisplayManager;
import android.hardware.display.IVirtualDisplayCallback;
import android.hardware.display.VirtualDisplayConfig;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Size;
import android.view.Display;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The displays that apps make, each shown in a Surface of its owner's. One with content of its own
 * is among the {@link Displays}. A mirror has no windows, and is found only by its id.
 */
final class VirtualDisplays {
  private static final int MAX_SIDE = 8192;
  private static final int MAX_OF_AN_APP = 50;

  private static final class Entry {
    final int id;
    final int source;
    final IVirtualDisplayCallback owner;
    final IBinder.DeathRecipient death;
    Panel panel;
    @Nullable BufferQueue surface;
    Displays.@Nullable Projection projection;

    Entry(
        int id,
        int source,
        Panel panel,
        IVirtualDisplayCallback owner,
        IBinder.DeathRecipient death) {
      this.id = id;
      this.source = source;
      this.panel = panel;
      this.owner = owner;
      this.death = death;
    }

    boolean mirrors() {
      return source != id;
    }

    Panel.Virtual virtual() {
      return requireNonNull(panel.virtual());
    }
  }

  private final Loop loop;
  private final Displays displays;
  private final Map<IBinder, Entry> byToken = new HashMap<>();
  private final Map<Integer, LogicalDisplay> mirrors = new ConcurrentHashMap<>();

  VirtualDisplays(Loop loop, Displays displays) {
    this.loop = loop;
    this.displays = displays;
  }

  /** A public display mirrors unless it is told not to. */
  static boolean mirrors(int flags) {
    return (flags & DisplayManager.VIRTUAL_DISPLAY_FLAG_OWN_CONTENT_ONLY) == 0
        && (flags
                & (DisplayManager.VIRTUAL_DISPLAY_FLAG_AUTO_MIRROR
                    | DisplayManager.VIRTUAL_DISPLAY_FLAG_PUBLIC))
            != 0;
  }

  static void check(int width, int height, int density) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE || density < 1) {
      throw new IllegalArgumentException(
          "A virtual display's sides must be from 1 to %d, and its density above 0"
              .formatted(MAX_SIDE));
    }
  }

  /** Any thread may ask. */
  @Nullable LogicalDisplay findMirror(int displayId) {
    return mirrors.get(displayId);
  }

  /** Returns the display's id, or -1. */
  int create(
      VirtualDisplayConfig config,
      @Nullable BufferQueue surface,
      IVirtualDisplayCallback owner,
      int uid,
      String packageName) {
    loop.checkThread();
    IBinder token = owner.asBinder();
    boolean mirroring = mirrors(config.getFlags());
    if (byToken.containsKey(token)
        || (mirroring && displays.find(config.getDisplayIdToMirror()) == null)
        || byToken.values().stream().filter(it -> it.virtual().ownerUid() == uid).count()
            >= MAX_OF_AN_APP) {
      return Display.INVALID_DISPLAY;
    }
    IBinder.DeathRecipient death = () -> loop.post(() -> release(token));
    try {
      token.linkToDeath(death, 0);
    } catch (RemoteException died) {
      return Display.INVALID_DISPLAY;
    }
    var panel =
        new Panel(
            new Size(config.getWidth(), config.getHeight()),
            config.getDensityDpi(),
            new Panel.Virtual(
                config.getName(),
                uid,
                packageName,
                displayFlags(config.getFlags()),
                surface != null));
    int id = mirroring ? displays.newId() : displays.add(panel);
    var entry = new Entry(id, mirroring ? config.getDisplayIdToMirror() : id, panel, owner, death);
    entry.surface = surface;
    byToken.put(token, entry);
    publish(entry);
    return id;
  }

  private static int displayFlags(int asked) {
    return ((asked & DisplayManager.VIRTUAL_DISPLAY_FLAG_PUBLIC) == 0 ? Display.FLAG_PRIVATE : 0)
        | ((asked & DisplayManager.VIRTUAL_DISPLAY_FLAG_PRESENTATION) != 0
            ? Display.FLAG_PRESENTATION
            : 0)
        | ((asked & DisplayManager.VIRTUAL_DISPLAY_FLAG_SECURE) != 0 ? Display.FLAG_SECURE : 0)
        | ((asked & DisplayManager.VIRTUAL_DISPLAY_FLAG_TRUSTED) != 0 ? Display.FLAG_TRUSTED : 0);
  }

  void setSurface(IBinder token, @Nullable BufferQueue surface) {
    change(
        token,
        entry -> {
          if ((surface == null) != (entry.surface == null)) {
            Callbacks.tell(
                entry.owner,
                surface == null
                    ? IVirtualDisplayCallback::onPaused
                    : IVirtualDisplayCallback::onResumed);
          }
          entry.surface = surface;
          entry.panel =
              new Panel(
                  entry.panel.size(),
                  entry.panel.density(),
                  entry.virtual().withSurface(surface != null));
        });
  }

  void resize(IBinder token, Size size, int density) {
    change(token, entry -> entry.panel = new Panel(size, density, entry.virtual()));
  }

  /** A mirror turns with its source. */
  void rotate(IBinder token, int rotation) {
    change(
        token,
        entry -> {
          if (!entry.mirrors()) {
            displays.update(displays.get(entry.id).withRotation(rotation));
          }
        });
  }

  private void change(IBinder token, Consumer<Entry> change) {
    loop.checkThread();
    Entry entry = byToken.get(token);
    if (entry != null) {
      change.accept(entry);
      publish(entry);
    }
  }

  private void publish(Entry entry) {
    if (entry.mirrors()) {
      mirrors.put(entry.id, LogicalDisplay.of(entry.id, entry.panel));
    } else {
      displays.update(displays.get(entry.id).withPanel(entry.panel));
    }
    endProjection(entry);
    if (entry.surface != null) {
      entry.projection =
          displays
              .projector()
              .project(
                  entry.source,
                  entry.surface,
                  (entry.virtual().flags() & Display.FLAG_SECURE) != 0,
                  entry.mirrors() ? Color.BLACK : Color.TRANSPARENT);
    }
  }

  private static void endProjection(Entry entry) {
    if (entry.projection != null) {
      entry.projection.close();
      entry.projection = null;
    }
  }

  void release(IBinder token) {
    loop.checkThread();
    Entry entry = byToken.remove(token);
    if (entry == null) {
      return;
    }
    token.unlinkToDeath(entry.death, 0);
    endProjection(entry);
    if (mirrors.remove(entry.id) == null) {
      displays.remove(entry.id);
    }
    Callbacks.tell(entry.owner, IVirtualDisplayCallback::onStopped);
  }
}
