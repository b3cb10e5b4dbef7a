package dev.morula.runtime.binder;

import android.os.Binder;
import android.os.BinderProxy;
import android.os.IBinder;
import dev.morula.runtime.parcel.ParcelData;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.sys.UnixSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns parcels into frames and back, keeping count of the references that travel in them. */
final class Marshaller {
  private final BinderDriver driver;
  private final LocalNodes nodes;

  Marshaller(BinderDriver driver, LocalNodes nodes) {
    this.driver = driver;
    this.nodes = nodes;
  }

  /** Whether {@code parcel} can be sent within {@code limit} bytes. */
  static boolean fits(ParcelData parcel, int limit) {
    return parcel.size() + Long.BYTES * parcel.objects().size() <= limit
        && (parcel.objects().size() <= UnixSocket.MAX_DESCRIPTORS
            || parcel.objects().values().stream().filter(o -> !(o instanceof IBinder)).count()
                <= UnixSocket.MAX_DESCRIPTORS);
  }

  /** The frame shares the parcel's bytes and descriptors, so send it before the parcel changes. */
  Frame pack(Frame.Kind kind, long node, int code, int flags, ParcelData parcel, Peer to) {
    List<Frame.Slot> slots = new ArrayList<>(parcel.objects().size());
    for (Map.Entry<Integer, Object> entry : parcel.objects().entrySet()) {
      int offset = entry.getKey();
      if (entry.getValue() instanceof Binder local) {
        slots.add(new Frame.Slot.Node(offset, ThisProcess.pid(), nodes.export(local, to.pid())));
      } else if (entry.getValue() instanceof BinderProxy proxy) {
        RemoteNode remote = RemoteNode.of(proxy);
        // Going home in a call, the object is kept by our own reference until it has arrived.
        if (remote.owner() != to || kind == Frame.Kind.REPLY) {
          remote.owner().post(Frame.empty(Frame.Kind.GRANT, remote.id(), to.pid(), 0));
        }
        slots.add(new Frame.Slot.Node(offset, remote.owner().pid(), remote.id()));
      } else {
        slots.add(
            new Frame.Slot.Descriptor(offset, ((ParcelData.Descriptor) entry.getValue()).number()));
      }
    }
    if (!slots.isEmpty() && !to.isAlive()) {
      nodes.dropHolder(to.pid());
    }
    long chain = CallState.current().chain;
    return new Frame(kind, node, code, flags, chain, parcel.array(), parcel.size(), slots);
  }

  void unpack(Frame frame, ParcelData parcel) {
    parcel.set(frame.data(), 0, frame.size());
    for (Frame.Slot slot : frame.slots()) {
      Object object =
          slot instanceof Frame.Slot.Node node
              ? resolve(node, frame.kind())
              : new ParcelData.Descriptor(((Frame.Slot.Descriptor) slot).number());
      if (object != null) {
        parcel.objects().put(slot.offset(), object);
      }
    }
  }

  private @Nullable IBinder resolve(Frame.Slot.Node slot, Frame.Kind kind) {
    IBinder binder = driver.resolve(slot.owner(), slot.id());
    if (slot.owner() == ThisProcess.pid() && kind == Frame.Kind.REPLY) {
      nodes.adjust(slot.id(), ThisProcess.pid(), -1);
    }
    return binder;
  }
}
