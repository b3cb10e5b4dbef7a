package dev.morula.image.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Writes into {@code android.system.OsConstants} the values that a device's C code sets. */
final class OsConstants {
  static final String NAME = "android/system/OsConstants";

  private OsConstants() {}

  static void fill(ClassNode type) {
    var values = new Properties();
    try (InputStream in = OsConstants.class.getResourceAsStream("os-constants.properties")) {
      values.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    type.methods.removeIf(method -> method.name.equals("<clinit>"));
    for (FieldNode field : type.fields) {
      if (field.value == null) {
        String value = values.getProperty(field.name);
        if (value == null) {
          throw new LinkException("No value is known for OsConstants." + field.name);
        }
        field.value = Integer.valueOf(value);
      }
    }
  }
}
