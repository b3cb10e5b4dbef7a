package dev.morula.protocol;

import java.io.IOException;

/** What a process can ask of init. {@link InitClient} shows the values that go with each. */
public enum InitRequest {
  SET_PROPERTY,
  ADD_SERVICE,
  CHECK_SERVICE,
  LIST_SERVICES,
  START_PROCESS,
  KILL_PROCESS,
  FREEZE_PROCESS,
  REFILL_POOL,
  FETCH_CODECS,
  /** After its reply, the connection carries a message for each process that exits. */
  WATCH_EXITS;

  /** The type of a reply that carries the result. */
  public static final int DONE = 0;

  /** The type of a reply that carries the reason why the request was wrong. */
  public static final int REFUSED = 1;

  /** The type of a reply that carries the reason why init could not do it. */
  public static final int FAILED = 2;

  /** The type of a reply that carries the reason why this caller may not ask that. */
  public static final int DENIED = 3;

  /** The request that a message makes. */
  public static InitRequest of(Message message) throws IOException {
    return Message.constant(values(), message.type());
  }

  @SuppressWarnings("EnumOrdinal") // Both ends come from one build.
  Message message() {
    return new Message(ordinal());
  }
}
