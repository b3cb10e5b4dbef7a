package dev.morula.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * What a pooled JVM is to become. Zygote writes it to the JVM's standard input.
 *
 * @param debuggable whether it needs a JVM of its own, with the debugger's agent
 */
public record SpawnRequest(
    String niceName,
    int uid,
    int targetSdk,
    String entryClass,
    List<String> args,
    boolean debuggable) {
  public SpawnRequest {
    args = List.copyOf(args);
  }

  public SpawnRequest(
      String niceName, int uid, int targetSdk, String entryClass, List<String> args) {
    this(niceName, uid, targetSdk, entryClass, args, false);
  }

  public SpawnRequest forDebugger() {
    return new SpawnRequest(niceName, uid, targetSdk, entryClass, args, true);
  }

  /** Waits for a request; throws {@link EOFException} if the stream ends first. */
  public static SpawnRequest readFrom(InputStream in) throws IOException {
    return readFrom(Message.readFrom(in));
  }

  public static SpawnRequest readFrom(Message message) throws IOException {
    return new SpawnRequest(
        message.readString(),
        message.readInt(),
        message.readInt(),
        message.readString(),
        message.readStrings(),
        message.readInt() != 0);
  }

  /** Writes and flushes this request. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(writeTo(InitRequest.START_PROCESS.message()).toBytes());
    out.flush();
  }

  Message writeTo(Message message) {
    return message
        .putString(niceName)
        .putInt(uid)
        .putInt(targetSdk)
        .putString(entryClass)
        .putStrings(args)
        .putInt(debuggable ? 1 : 0);
  }
}
