package dev.morula.init;

import dev.morula.protocol.Connection;
import dev.morula.protocol.ExitListener;
import dev.morula.protocol.InitRequest;
import dev.morula.protocol.Message;
import dev.morula.protocol.ServiceAddress;
import dev.morula.protocol.SocketServer;
import dev.morula.protocol.SpawnRequest;
import dev.morula.protocol.Uids;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Answers {@link InitClient}s. */
final class InitSocket implements SocketServer.Session, ExitListener {
  /** Zygote, as other threads may use it. */
  interface Processes {
    int start(SpawnRequest request) throws IOException;

    void kill(int pid);

    void setFrozen(int pid, boolean frozen);

    void refillPool();

    void fetchCodecs() throws IOException;
  }

  private final PropertyService properties;
  private final ServiceManager services;
  private final Processes processes;
  private final Peers peers;
  private final Set<Connection> watchers = new HashSet<>();

  InitSocket(
      PropertyService properties, ServiceManager services, Processes processes, Peers peers) {
    this.peers = peers;
    this.properties = properties;
    this.services = services;
    this.processes = processes;
  }

  @Override
  public void serve(Connection client) throws IOException {
    int pid = client.peerPid();
    try {
      while (true) {
        Message request = client.receive();
        InitRequest kind = InitRequest.of(request);
        if (!permits(pid, kind)) {
          client.send(
              new Message(InitRequest.DENIED)
                  .putString("init denies " + kind + " to process " + pid));
        } else if (kind == InitRequest.WATCH_EXITS) {
          watch(client);
        } else {
          client.send(replyTo(request, pid));
        }
      }
    } finally {
      forget(client);
    }
  }

  @Override
  public synchronized void exited(int pid, int status) {
    for (Connection watcher : List.copyOf(watchers)) {
      try {
        watcher.send(new Message(InitRequest.DONE).putInt(pid).putInt(status));
      } catch (IOException watcherIsGone) {
        forget(watcher);
      }
    }
  }

  private synchronized void watch(Connection client) throws IOException {
    watchers.add(client);
    client.send(new Message(InitRequest.DONE));
  }

  private synchronized void forget(Connection client) {
    watchers.remove(client);
  }

  /** As Android's SELinux policy has it. */
  private boolean permits(int pid, InitRequest kind) {
    return switch (kind) {
      case CHECK_SERVICE, LIST_SERVICES -> true;
      case SET_PROPERTY, ADD_SERVICE -> Uids.isCore(peers.uidOf(pid).orElse(Uids.NOBODY));
      case START_PROCESS, KILL_PROCESS, FREEZE_PROCESS, REFILL_POOL, FETCH_CODECS, WATCH_EXITS ->
          peers.commandsZygote(pid);
    };
  }

  private Message replyTo(Message request, int pid) {
    Message reply = new Message(InitRequest.DONE);
    try {
      switch (InitRequest.of(request)) {
        case SET_PROPERTY -> properties.set(request.readString(), request.readString());
        case ADD_SERVICE -> {
          String name = request.readString();
          ServiceAddress address = ServiceAddress.readFrom(request);
          if (address.pid() != pid) {
            throw new IllegalArgumentException("a process can publish only its own objects");
          }
          services.add(name, address);
        }
        case CHECK_SERVICE -> {
          ServiceAddress address = services.check(request.readString());
          return address == null ? reply.putInt(0) : address.writeTo(reply.putInt(1));
        }
        case LIST_SERVICES -> reply.putStrings(List.copyOf(services.list().keySet()));
        case START_PROCESS -> reply.putInt(processes.start(SpawnRequest.readFrom(request)));
        case KILL_PROCESS -> processes.kill(request.readInt());
        case FREEZE_PROCESS -> processes.setFrozen(request.readInt(), request.readInt() != 0);
        case REFILL_POOL -> processes.refillPool();
        case FETCH_CODECS -> processes.fetchCodecs();
        case WATCH_EXITS -> throw new IllegalStateException("Watching needs the connection");
      }
      return reply;
    } catch (IllegalArgumentException e) {
      return new Message(InitRequest.REFUSED).putString(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return new Message(InitRequest.FAILED).putString(String.valueOf(e.getMessage()));
    }
  }
}
