package dev.morula.server.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Rect;
import android.os.IBinder;
import android.os.RemoteException;
import android.system.ErrnoException;
import android.view.SurfaceControl;
import dev.morula.runtime.surface.LayerChange;
import dev.morula.runtime.surface.SurfaceComposer;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.display.Displays;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;

/** Keeps the layer tree. A local service, for the window manager and for screenshots. */
public final class SurfaceFlinger extends SystemService {
  private final LayerTree layers = new LayerTree();
  private final Set<IBinder> clients = new HashSet<>();
  private @Nullable SurfaceControl displayLayer;

  public SurfaceFlinger(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(SurfaceComposer.SERVICE, new Composer());
    displayLayer =
        new SurfaceControl.Builder()
            .setName("Display 0")
            .setContainerLayer()
            .setHidden(false)
            .build();
    publishLocalService(SurfaceFlinger.class, this);
    publishShellCommand(SurfaceComposer.SERVICE, new Screencap(this::capture, system.folder()));
    publishDump(SurfaceComposer.SERVICE, (out, args) -> dump(out));
  }

  /** The root of everything on the default display. */
  public SurfaceControl displayLayer() {
    return requireNonNull(displayLayer);
  }

  /** What the default display shows now. */
  public Bitmap capture() {
    Rect bounds = getLocalService(Displays.class).main().bounds();
    synchronized (layers) {
      return Compositor.compose(
          requireNonNull(layers.find(SurfaceComposer.layerOf(displayLayer()))), bounds);
    }
  }

  private void dump(PrintWriter out) {
    var text = new StringBuilder();
    synchronized (layers) {
      text.append("Layers: ").append(layers.all().size()).append('\n');
      for (Layer layer : layers.all()) {
        text.append(
            "  %x parent=%x z=%d position=%.0f,%.0f buffer=%s hidden=%b%n"
                .formatted(
                    layer.id,
                    layer.parent == null ? 0 : layer.parent.id,
                    layer.z,
                    layer.x,
                    layer.y,
                    layer.buffer == null ? "none" : layer.buffer.size(),
                    layer.inherits(Layer.HIDDEN)));
      }
    }
    out.print(text);
  }

  private final class Composer extends SurfaceComposer {
    @Override
    protected void onTransaction(IBinder client, List<LayerChange> changes) {
      synchronized (layers) {
        try {
          if (clients.add(client)) {
            client.linkToDeath(() -> forget(client), 0);
          }
          for (LayerChange change : changes) {
            layers.apply(client, change);
          }
        } catch (RemoteException died) {
          forget(client);
        } catch (ErrnoException e) {
          throw new IllegalArgumentException("A layer's buffer cannot be mapped", e);
        } finally {
          changes.forEach(change -> IoUtils.closeQuietly(change.memory()));
        }
      }
    }

    private void forget(IBinder client) {
      synchronized (layers) {
        clients.remove(client);
        layers.removeLayersOf(client);
      }
    }
  }
}
