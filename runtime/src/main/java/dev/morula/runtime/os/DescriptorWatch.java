package dev.morula.runtime.os;

import android.os.MessageQueue;
import android.os.MessageQueue.OnFileDescriptorEventListener;
import android.system.ErrnoException;
import android.system.OsConstants;
import android.system.StructPollfd;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Wakeup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import libcore.io.Libcore;

/** The file descriptors that one {@link MessageQueue} watches. */
final class DescriptorWatch {
  private static final int INPUT = OnFileDescriptorEventListener.EVENT_INPUT;
  private static final int OUTPUT = OnFileDescriptorEventListener.EVENT_OUTPUT;
  private static final int ERROR = OnFileDescriptorEventListener.EVENT_ERROR;

  private final Wakeup wakeup = new Wakeup();
  private final Map<Integer, Integer> watched = new ConcurrentHashMap<>();
  private List<StructPollfd> polled = List.of();
  private boolean closed;

  /**
   * Those that were set during a callback, which may have closed its descriptor and opened another.
   */
  private final Set<Integer> renewed = ConcurrentHashMap.newKeySet();

  void set(int descriptor, int events) {
    renewed.add(descriptor);
    if (events == 0) {
      watched.remove(descriptor);
    } else {
      watched.put(descriptor, events);
    }
  }

  synchronized void wake() {
    if (!closed) {
      wakeup.signal();
    }
  }

  void await(int timeoutMillis) {
    List<StructPollfd> requests = new ArrayList<>();
    requests.add(request(wakeup.descriptor(), INPUT));
    watched.forEach((descriptor, events) -> requests.add(request(descriptor, events)));
    try {
      // StrictMode would take it for a use of the network.
      Libcore.rawOs.poll(requests.toArray(new StructPollfd[0]), timeoutMillis);
    } catch (ErrnoException e) {
      throw new IllegalStateException("A looper cannot wait", e);
    }
    wakeup.clear();
    polled = requests.subList(1, requests.size());
  }

  void dispatch(MessageQueue queue) {
    for (StructPollfd result : polled) {
      int events =
          ((result.revents & OsConstants.POLLIN) != 0 ? INPUT : 0)
              | ((result.revents & OsConstants.POLLOUT) != 0 ? OUTPUT : 0)
              | ((result.revents & ~(OsConstants.POLLIN | OsConstants.POLLOUT)) != 0 ? ERROR : 0);
      if (events != 0) {
        int descriptor = Descriptors.number(result.fd);
        renewed.clear();
        int wanted = dispatchEvents(queue, descriptor, events);
        if (wanted != 0 || !renewed.contains(descriptor)) {
          set(descriptor, wanted);
        }
      }
    }
  }

  synchronized void close() {
    closed = true;
    wakeup.close();
  }

  private static StructPollfd request(int descriptor, int events) {
    var request = new StructPollfd();
    request.fd = Descriptors.wrap(descriptor);
    request.events =
        (short)
            (((events & INPUT) != 0 ? OsConstants.POLLIN : 0)
                | ((events & OUTPUT) != 0 ? OsConstants.POLLOUT : 0));
    return request;
  }

  @Hidden(MessageQueue.class)
  private static native int dispatchEvents(MessageQueue queue, int descriptor, int events);
}
