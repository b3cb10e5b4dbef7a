package dev.morula.server.tools.runner;

import android.os.Bundle;
import android.util.Slog;
import android.util.proto.ProtoOutputStream;
import android.util.proto.ProtoStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.TreeSet;
import java.util.function.Consumer;

/** {@code am instrument -m}: the messages of AOSP's {@code instrumentation_data.proto}. */
record ProtoStatus(OutputStream out) implements StatusPrinter {
  private static final long MESSAGE =
      ProtoStream.FIELD_COUNT_REPEATED | ProtoStream.FIELD_TYPE_MESSAGE;

  // Session's fields.
  private static final long TEST_STATUS = MESSAGE | 1;
  private static final long SESSION_STATUS = MESSAGE | 2;

  // TestStatus and SessionStatus number these alike.
  private static final long RESULT_CODE = single(ProtoStream.FIELD_TYPE_SINT32, 3);
  private static final long RESULTS = MESSAGE | 4;

  private static final long STATUS_CODE = single(ProtoStream.FIELD_TYPE_ENUM, 1);
  private static final long ERROR_TEXT = single(ProtoStream.FIELD_TYPE_STRING, 2);
  private static final int SESSION_FINISHED = 0;
  private static final int SESSION_ABORTED = 1;

  @Override
  public void status(int code, Bundle results) {
    write(TEST_STATUS, proto -> writeResults(proto, code, results));
  }

  @Override
  public void finished(int code, Bundle results) {
    write(
        SESSION_STATUS,
        proto -> {
          // The stream leaves a zero out unless it is an element of a list.
          proto.writeRepeatedEnum(
              (STATUS_CODE & ~ProtoStream.FIELD_COUNT_MASK) | ProtoStream.FIELD_COUNT_REPEATED,
              SESSION_FINISHED);
          writeResults(proto, code, results);
        });
  }

  @Override
  public void error(String text, boolean commandError) {
    write(
        SESSION_STATUS,
        proto -> {
          proto.write(STATUS_CODE, SESSION_ABORTED);
          proto.write(ERROR_TEXT, text);
        });
  }

  private void write(long field, Consumer<ProtoOutputStream> content) {
    var proto = new ProtoOutputStream();
    long token = proto.start(field);
    content.accept(proto);
    proto.end(token);
    try {
      out.write(proto.getBytes());
    } catch (IOException e) {
      Slog.w("ActivityManager", "Nobody reads the instrumentation's status: " + e);
    }
  }

  private static void writeResults(ProtoOutputStream proto, int code, Bundle results) {
    proto.write(RESULT_CODE, code);
    writeBundle(proto, RESULTS, results);
  }

  private static void writeBundle(ProtoOutputStream proto, long field, Bundle bundle) {
    long entries = proto.start(field);
    for (String key : new TreeSet<>(bundle.keySet())) {
      long entry = proto.start(MESSAGE | 1);
      proto.write(single(ProtoStream.FIELD_TYPE_STRING, 1), key);
      switch (StatusPrinter.valueOf(bundle, key)) {
        case Integer number -> proto.write(single(ProtoStream.FIELD_TYPE_SINT32, 3), number);
        case Float number -> proto.write(single(ProtoStream.FIELD_TYPE_FLOAT, 4), number);
        case Double number -> proto.write(single(ProtoStream.FIELD_TYPE_DOUBLE, 5), number);
        case Long number -> proto.write(single(ProtoStream.FIELD_TYPE_SINT64, 6), number);
        case Bundle nested -> writeBundle(proto, MESSAGE | 7, nested);
        case byte[] bytes -> proto.write(single(ProtoStream.FIELD_TYPE_BYTES, 8), bytes);
        case null -> {}
        case Object other ->
            proto.write(single(ProtoStream.FIELD_TYPE_STRING, 2), other.toString());
      }
      proto.end(entry);
    }
    proto.end(entries);
  }

  private static long single(long type, int number) {
    return ProtoStream.FIELD_COUNT_SINGLE | type | number;
  }
}
