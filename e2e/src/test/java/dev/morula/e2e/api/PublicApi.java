package dev.morula.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;

/**
 * The members of the public SDK, from the database in R8's jar. That file is a pool of strings, two
 * hash tables whose slots are an offset and a length, and the data that those point into.
 */
final class PublicApi {
  private static final int SLOT = Integer.BYTES + Short.BYTES;
  private static final int STRING_SLOTS = 1 << 17;
  private static final int API_SLOTS = 1 << 18;
  private static final int FIELD = 1;
  private static final int METHOD = 2;

  private PublicApi() {}

  static Set<Member> methods() throws IOException {
    return members(METHOD);
  }

  static Set<Member> fields() throws IOException {
    return members(FIELD);
  }

  private static Set<Member> members(int kind) throws IOException {
    ByteBuffer file;
    try (InputStream in = ClassLoader.getSystemResourceAsStream("resources/new_api_database.ser")) {
      file = ByteBuffer.wrap(in.readAllBytes());
    }
    var strings = new String[file.getInt(0)];
    int table = Integer.BYTES + (strings.length + STRING_SLOTS) * SLOT;
    int data = table + API_SLOTS * SLOT;
    for (int i = 0; i < strings.length; i++) {
      strings[i] = UTF_8.decode(slot(file, Integer.BYTES + i * SLOT, data)).toString().trim();
    }
    Set<Member> members = new HashSet<>();
    for (int i = 0; i < API_SLOTS; i++) {
      ByteBuffer bucket = slot(file, table + i * SLOT, data);
      while (bucket.hasRemaining()) {
        int length = bucket.getShort();
        ByteBuffer entry = bucket.slice(bucket.position(), length);
        // The API level follows each entry.
        bucket.position(bucket.position() + length + 1);
        if (entry.get() == kind) {
          members.add(member(entry, strings));
        }
      }
    }
    return members;
  }

  private static ByteBuffer slot(ByteBuffer file, int at, int data) {
    int length = Short.toUnsignedInt(file.getShort(at + Integer.BYTES));
    return file.slice(length == 0 ? 0 : data + file.getInt(at), length);
  }

  private static Member member(ByteBuffer entry, String[] strings) {
    String owner = strings[entry.getChar()];
    String name = strings[entry.getChar()];
    var descriptor = new StringBuilder("(");
    while (entry.remaining() > Character.BYTES) {
      descriptor.append(strings[entry.getChar()]);
    }
    descriptor.append(')').append(strings[entry.getChar()]);
    return new Member(owner.substring(1, owner.length() - 1), name, descriptor.toString());
  }
}
