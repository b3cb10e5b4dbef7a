package dev.morula.bench;

import com.android.apksig.internal.apk.AndroidBinXmlParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;

/** Lists the activities that an APK declares. */
final class ManifestActivities {
  private static final int NAME_ATTRIBUTE = 0x01010003;

  private ManifestActivities() {}

  static List<String> of(Path apk) throws IOException {
    try (var zip = new ZipFile(apk.toFile());
        InputStream manifest = zip.getInputStream(zip.getEntry("AndroidManifest.xml"))) {
      var xml = new AndroidBinXmlParser(ByteBuffer.wrap(manifest.readAllBytes()));
      List<String> names = new ArrayList<>();
      while (xml.next() != AndroidBinXmlParser.EVENT_END_DOCUMENT) {
        if (xml.getEventType() == AndroidBinXmlParser.EVENT_START_ELEMENT
            && xml.getName().equals("activity")) {
          for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeNameResourceId(i) == NAME_ATTRIBUTE) {
              names.add(xml.getAttributeStringValue(i));
            }
          }
        }
      }
      return names;
    } catch (AndroidBinXmlParser.XmlParserException e) {
      throw new IOException(apk + " has a damaged manifest", e);
    }
  }
}
