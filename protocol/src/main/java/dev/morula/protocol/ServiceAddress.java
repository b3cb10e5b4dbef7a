package dev.morula.protocol;

import java.io.IOException;

/** Where a published Binder object lives, and the name of its interface. */
public record ServiceAddress(int pid, long node, String descriptor) {
  public static ServiceAddress readFrom(Message message) throws IOException {
    return new ServiceAddress(message.readInt(), message.readLong(), message.readString());
  }

  public Message writeTo(Message message) {
    return message.putInt(pid).putLong(node).putString(descriptor);
  }
}
