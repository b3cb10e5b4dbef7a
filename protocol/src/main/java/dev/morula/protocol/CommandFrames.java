package dev.morula.protocol;

/**
 * The types of message that follow a {@link CommandRequest}. Input travels only when the command
 * asks for it, so a command that reads none leaves it for the next one in a script.
 */
final class CommandFrames {
  static final int WANT_INPUT = 0;

  /** The answer to {@link #WANT_INPUT}; empty at the end of the input. */
  static final int INPUT = 1;

  static final int OUTPUT = 2;
  static final int ERROR = 3;
  static final int EXIT = 4;

  static final int CHUNK_SIZE = 128 * 1024;

  private CommandFrames() {}
}
