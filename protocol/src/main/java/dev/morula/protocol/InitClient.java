package dev.morula.protocol;

import dev.morula.protocol.folder.RunFolder;
import dev.morula.protocol.host.BlockingCalls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A process's line to the property service, servicemanager and zygote. It is thread-safe, connects
 * on first use, and throws {@link UncheckedIOException} when init is gone or fails, and {@link
 * SecurityException} when it denies this process a request.
 */
public final class InitClient {
  private final RunFolder run;
  private @Nullable Connection connection;

  public InitClient(RunFolder run) {
    this.run = run;
  }

  /**
   * Sets a property, and returns once every process can see it.
   *
   * @throws IllegalArgumentException with the reason, if Android's rules forbid it
   */
  public void setProperty(String name, String value) {
    call(InitRequest.SET_PROPERTY.message().putString(name).putString(value));
  }

  /** Publishes a service until its process dies. */
  public void addService(String name, ServiceAddress address) {
    call(address.writeTo(InitRequest.ADD_SERVICE.message().putString(name)));
  }

  /** The service of this name, or null if there is none now. */
  public @Nullable ServiceAddress checkService(String name) {
    try {
      Message reply = call(InitRequest.CHECK_SERVICE.message().putString(name));
      return reply.readInt() == 0 ? null : ServiceAddress.readFrom(reply);
    } catch (IOException e) {
      throw lost(e);
    }
  }

  /** The names of all services, sorted. */
  public List<String> listServices() {
    try {
      return call(InitRequest.LIST_SERVICES.message()).readStrings();
    } catch (IOException e) {
      throw lost(e);
    }
  }

  /** Has zygote specialise a JVM, and returns its pid at once; the JVM may still be warming up. */
  public int startProcess(SpawnRequest request) {
    try {
      return call(request.writeTo(InitRequest.START_PROCESS.message())).readInt();
    } catch (IOException e) {
      throw lost(e);
    }
  }

  /** Kills a process that zygote started. Any other pid, or one that is dead, is left alone. */
  public void killProcess(int pid) {
    call(InitRequest.KILL_PROCESS.message().putInt(pid));
  }

  /** Stops a process that zygote started, or lets it go on. */
  public void setFrozen(int pid, boolean frozen) {
    call(InitRequest.FREEZE_PROCESS.message().putInt(pid).putInt(frozen ? 1 : 0));
  }

  /** Tells zygote that no launch is under way, so that warming a JVM would delay nobody. */
  public void refillPool() {
    call(InitRequest.REFILL_POOL.message());
  }

  /**
   * Has init download the sound decoders to {@link UserCache#codecs}, which no other process may.
   */
  public void fetchCodecs() {
    // On a connection of its own, since it takes long.
    try (Connection own = Connection.open(run.initSocket())) {
      exchange(own, InitRequest.FETCH_CODECS.message());
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Reports, on a daemon thread, every exit of a started process from now on. */
  public void watchExits(ExitListener listener) {
    try {
      Connection exits = Connection.open(run.initSocket());
      exchange(exits, InitRequest.WATCH_EXITS.message());
      Thread.ofPlatform().daemon().name("zygote-exits").start(() -> relay(exits, listener));
    } catch (IOException e) {
      throw lost(e);
    }
  }

  private static void relay(Connection exits, ExitListener listener) {
    try (exits) {
      while (true) {
        Message exit = exits.receive();
        listener.exited(exit.readInt(), exit.readInt());
      }
    } catch (IOException initIsGone) {
      // This process is about to follow it.
    }
  }

  private synchronized Message call(Message request) {
    BlockingCalls.note("init");
    try {
      if (connection == null) {
        connection = Connection.open(run.initSocket());
      }
      return exchange(connection, request);
    } catch (IOException e) {
      throw lost(e);
    }
  }

  private static Message exchange(Connection connection, Message request) throws IOException {
    connection.send(request);
    Message reply = connection.receive();
    return switch (reply.type()) {
      case InitRequest.DONE -> reply;
      case InitRequest.REFUSED -> throw new IllegalArgumentException(reply.readString());
      case InitRequest.DENIED -> throw new SecurityException(reply.readString());
      default -> throw new IOException(reply.readString());
    };
  }

  private static UncheckedIOException lost(IOException cause) {
    return new UncheckedIOException("A call to init failed: " + cause, cause);
  }
}
