package dev.morula.protocol;

import java.io.IOException;
import java.util.List;

/** A call of {@code cmd SERVICE ARGS} or {@code dumpsys SERVICE ARGS}. */
public record CommandRequest(Kind kind, String service, int callingUid, List<String> args) {
  /** Which of a service's two text entrances is meant. */
  public enum Kind {
    SHELL_COMMAND,
    DUMP
  }

  public CommandRequest {
    args = List.copyOf(args);
  }

  static CommandRequest readFrom(Message message) throws IOException {
    return new CommandRequest(
        Message.constant(Kind.values(), message.type()),
        message.readString(),
        message.readInt(),
        message.readStrings());
  }

  @SuppressWarnings("EnumOrdinal") // Both ends come from one build.
  Message toMessage() {
    return new Message(kind.ordinal()).putString(service).putInt(callingUid).putStrings(args);
  }
}
