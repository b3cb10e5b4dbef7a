package dev.morula.image.link;

import java.util.TreeSet;

/** Tells which native methods the host library can bind, from the names that it holds. */
final class NativeLibrary {
  /** Reversed, because a C linker stores a string inside any longer one that ends with it. */
  private final TreeSet<String> reversedStrings = new TreeSet<>();

  NativeLibrary(byte[] library) {
    var string = new StringBuilder();
    for (byte b : library) {
      if (b > ' ') {
        string.append((char) b);
      } else {
        if (b == 0 && string.length() > 2) {
          reversedStrings.add(string.reverse().toString());
        }
        string.setLength(0);
      }
    }
  }

  boolean binds(String owner, String method) {
    return holds(owner) && holds(method);
  }

  private boolean holds(String text) {
    String reversed = new StringBuilder(text).reverse().toString();
    String found = reversedStrings.ceiling(reversed);
    return found != null && found.startsWith(reversed);
  }
}
