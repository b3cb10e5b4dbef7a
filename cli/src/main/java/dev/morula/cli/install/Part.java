package dev.morula.cli.install;

import com.android.apksig.internal.apk.AndroidBinXmlParser;
import dev.morula.device.Apk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.ZipFile;

/**
 * One APK of an app.
 *
 * @param split its name, which is empty for the base
 */
record Part(Apk apk, String split, int minSdk) {
  static Part read(Path file) throws IOException {
    Apk apk = Apk.read(file);
    String split = "";
    int minSdk = 1;
    try (var zip = new ZipFile(file.toFile())) {
      var xml =
          new AndroidBinXmlParser(
              ByteBuffer.wrap(
                  zip.getInputStream(zip.getEntry("AndroidManifest.xml")).readNBytes(16 << 20)));
      while (xml.next() != AndroidBinXmlParser.EVENT_END_DOCUMENT) {
        boolean opens = xml.getEventType() == AndroidBinXmlParser.EVENT_START_ELEMENT;
        for (int i = 0; opens && i < xml.getAttributeCount(); i++) {
          String name = xml.getName() + " " + xml.getAttributeName(i);
          if (name.equals("manifest split")) {
            split = xml.getAttributeStringValue(i);
          } else if (name.equals("uses-sdk minSdkVersion")
              && xml.getAttributeValueType(i) == AndroidBinXmlParser.VALUE_TYPE_INT) {
            minSdk = xml.getAttributeIntValue(i);
          }
        }
      }
    } catch (AndroidBinXmlParser.XmlParserException | RuntimeException e) {
      // The device has the last word on a manifest, and names what is wrong with it.
    }
    return new Part(apk, split, minSdk);
  }

  boolean isBase() {
    return split.isEmpty();
  }
}
