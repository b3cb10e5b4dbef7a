package dev.morula.server.windows.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Rect;
import android.os.IBinder;
import android.os.RemoteException;
import android.system.ErrnoException;
import android.view.SurfaceControl;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.rpc.Endpoint;
import dev.morula.runtime.surface.LayerChange;
import dev.morula.runtime.surface.SurfaceComposer;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.windows.display.Displays;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import libcore.io.IoUtils;

/** Keeps the layer tree. A local service, for the window manager and for screenshots. */
public final class SurfaceFlinger extends SystemService {
  private final LayerTree layers = new LayerTree();

  @GuardedBy("layers")
  private final Set<IBinder> clients = new HashSet<>();

  private final Map<Integer, SurfaceControl> displayLayers = new ConcurrentHashMap<>();
  private final AtomicLong version = new AtomicLong();

  /** How often a display has been composed. */
  final LongAdder composed = new LongAdder();

  private final Displays displays;

  public SurfaceFlinger(SystemContext system) {
    super(system);
    displays = getLocalService(Displays.class);
  }

  @Override
  public void onStart() {
    publishBinderService(
        SurfaceComposer.SERVICE,
        new Endpoint().on(SurfaceComposer.APPLY, it -> apply(it.client(), it.changes())));

    publishLocalService(SurfaceFlinger.class, this);
    displays.setProjector(
        (displayId, target, withSecure, background) ->
            new ScreenMirror(target, withSecure, background).start(this, displayId));
    publishShellCommand(SurfaceComposer.SERVICE, this::runCommand);
    publishDump(
        SurfaceComposer.SERVICE,
        (out, args) -> {
          if (args.contains("--display-id")) {
            displayLayers.keySet().stream()
                .sorted()
                .forEach(id -> out.printf("Display %d (HWC display %1$d)%n", id));
          } else {
            dump(out);
          }
        });
  }

  private int runCommand(CommandLine line) throws IOException, InterruptedException {
    String command = line.getNextArgRequired();
    switch (command) {
      case "screencap" -> new Screencap(this::capture, system.folder()).run(line);
      case "stream" ->
          new ScreenStream(this, Integer.parseInt(line.getNextArgRequired()))
              .serve(line.getRawOutputStream());
      default -> throw Unsupported.of("cmd SurfaceFlinger " + command);
    }
    return 0;
  }

  /** Makes the root of everything on a display. */
  public SurfaceControl addDisplay(int displayId) {
    SurfaceControl root =
        new SurfaceControl.Builder()
            .setName("Display " + displayId)
            .setContainerLayer()
            .setHidden(false)
            .build();
    displayLayers.put(displayId, root);
    return root;
  }

  public void removeDisplay(int displayId) {
    requireNonNull(displayLayers.remove(displayId)).release();
  }

  /** What a display shows now. */
  public Bitmap capture(int displayId) {
    composed.increment();
    try (Composition screen = compose(displayId)) {
      return screen.toBitmap(1);
    }
  }

  /** What these layers show now within {@code bounds}. Nothing is drawn yet. */
  public Composition compose(List<SurfaceControl> bottomToTop, Rect bounds) {
    synchronized (layers) {
      return new Composition(
          bottomToTop.stream()
              .map(control -> layers.find(SurfaceComposer.layerOf(control)))
              .filter(Objects::nonNull)
              .toList(),
          new Rect(bounds));
    }
  }

  /** The same for a whole display. */
  public Composition compose(int displayId) {
    Rect bounds = displays.get(displayId).bounds();
    SurfaceControl root = displayLayers.get(displayId);
    return compose(root == null ? List.of() : List.of(root), bounds);
  }

  /** Grows with every change of the tree, but not with a frame. */
  long version() {
    return version.get();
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
    out.print(text.append("Compositions: ").append(composed.sum()).append('\n'));
  }

  private void apply(IBinder client, List<LayerChange> changes) {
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
        version.incrementAndGet();
        changes.forEach(change -> IoUtils.closeQuietly(change.memory()));
      }
    }
  }

  private void forget(IBinder client) {
    synchronized (layers) {
      clients.remove(client);
      layers.removeLayersOf(client);
      version.incrementAndGet();
    }
  }
}
