package dev.morula.cli.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.WireFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads what {@code am instrument -m} writes, as it arrives: the messages of AOSP's {@code
 * instrumentation_data.proto}. Unlike in the text form, nothing that a test says can pass for a
 * status.
 */
final class StatusStream extends OutputStream {
  private static final int TEST_STATUS = 1;
  private static final int ERROR_TEXT = 2;
  private static final int RESULT_CODE = 3;
  private static final int RESULTS = 4;
  private static final int ENTRIES = 1;
  private static final int KEY = 1;
  private static final int STRING = 2;
  private static final int INT = 3;

  /** Hears of each report about a test. */
  interface Listener {
    void status(int code, Map<String, String> values) throws IOException;
  }

  /** What {@code am} complains of. */
  final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  /** The values with which the run has ended. */
  final Map<String, String> results = new HashMap<>();

  private final Listener listener;
  private ByteString unread = ByteString.EMPTY;

  StatusStream(Listener listener) {
    this.listener = listener;
  }

  /** Why the run ended before its time. It is empty if it did not. */
  String lastWords() {
    return Stream.of("longMsg", "shortMsg", "Error")
        .filter(results::containsKey)
        .map(results::get)
        .findFirst()
        .orElse(errors.toString(UTF_8))
        .strip();
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    unread = unread.concat(ByteString.copyFrom(bytes, offset, length));
    while (!unread.isEmpty()) {
      CodedInputStream in = unread.newCodedInput();
      int field;
      ByteString message;
      try {
        field = WireFormat.getTagFieldNumber(in.readTag());
        message = in.readBytes();
      } catch (InvalidProtocolBufferException notWholeYet) {
        return;
      }
      unread = unread.substring(in.getTotalBytesRead());
      take(field == TEST_STATUS, UnknownFieldSet.parseFrom(message));
    }
  }

  private void take(boolean ofTest, UnknownFieldSet message) throws IOException {
    Map<String, String> values = new HashMap<>();
    for (ByteString bundle : message.getField(RESULTS).getLengthDelimitedList()) {
      for (ByteString bytes :
          UnknownFieldSet.parseFrom(bundle).getField(ENTRIES).getLengthDelimitedList()) {
        UnknownFieldSet entry = UnknownFieldSet.parseFrom(bytes);
        values.put(
            text(entry, KEY),
            entry.hasField(INT) ? Integer.toString(number(entry, INT)) : text(entry, STRING));
      }
    }
    if (message.hasField(ERROR_TEXT)) {
      results.putIfAbsent("Error", text(message, ERROR_TEXT));
    }
    if (ofTest && values.containsKey("class")) {
      listener.status(number(message, RESULT_CODE), values);
    } else if (!ofTest || values.containsKey("Error")) {
      results.putAll(values);
    }
  }

  private static String text(UnknownFieldSet message, int field) {
    return message.getField(field).getLengthDelimitedList().stream()
        .findFirst()
        .orElse(ByteString.EMPTY)
        .toStringUtf8();
  }

  private static int number(UnknownFieldSet message, int field) {
    return CodedInputStream.decodeZigZag32(
        message.getField(field).getVarintList().stream().findFirst().orElse(0L).intValue());
  }
}
