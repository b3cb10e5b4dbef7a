package dev.morula.dex;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedDexFile;
import java.util.ArrayList;
import java.util.List;

/** The tool that a dex file says it is from. */
enum Maker {
  UNKNOWN(0),
  D8(1),
  R8(2);

  /** How an index stores it. */
  final int code;

  Maker(int code) {
    this.code = code;
  }

  static Maker withCode(int code) {
    return code == D8.code ? D8 : code == R8.code ? R8 : UNKNOWN;
  }

  static Maker of(DexBackedDexFile dex) {
    Maker found = UNKNOWN;
    for (String marker : markersOf(dex)) {
      if (marker.startsWith("~~R8{") || marker.startsWith("~~L8{")) {
        return R8;
      } else if (marker.startsWith("~~D8{")) {
        found = D8;
      }
    }
    return found;
  }

  /** Each tool signs its output with a string that begins with a tilde, and strings are sorted. */
  private static List<String> markersOf(DexBackedDexFile dex) {
    List<String> markers = new ArrayList<>();
    for (int number = dex.getStringSection().size() - 1; number >= 0; number--) {
      // Decoding whole strings would take long, since Kotlin's metadata is among them.
      int data = dex.getBuffer().readSmallUint(dex.getStringSection().getOffset(number));
      var string = dex.getDataBuffer().readerAt(data);
      string.skipUleb128();
      int first = string.readUbyte();
      if (first < '~') {
        break;
      } else if (first == '~') {
        markers.add(dex.getStringSection().get(number));
      }
    }
    return markers;
  }
}
