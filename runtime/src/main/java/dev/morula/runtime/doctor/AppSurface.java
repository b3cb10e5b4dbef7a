package dev.morula.runtime.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.res.ApkAssets;
import android.content.res.XmlResourceParser;
import dev.morula.runtime.graphics.HostRuntime;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/**
 * What an APK declares outside its code.
 *
 * @param names the tags and values of its XML files, among which are all classes that the system
 *     makes
 * @param libraries the shared libraries that it names, and whether each is required
 * @param components the classes of its activities, services, receivers and providers
 */
record AppSurface(
    Set<String> names, Map<String, Boolean> libraries, Set<String> components, int targetSdk) {
  private static final String ANDROID = "http://schemas.android.com/apk/res/android";
  private static final String MANIFEST = "AndroidManifest.xml";
  private static final Set<String> COMPONENTS =
      Set.of("application", "activity", "service", "receiver", "provider");

  static AppSurface of(Path apk) throws IOException {
    HostRuntime.load();
    ApkAssets assets = ApkAssets.loadFromPath(apk.toString());
    try (var zip = new ZipFile(apk.toFile())) {
      AppSurface surface = readManifest(assets.openXml(MANIFEST));
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          if (entry.getName().startsWith("META-INF/services/")) {
            new String(in.readAllBytes(), UTF_8)
                .lines()
                .map(String::strip)
                .forEach(surface.names::add);
          } else if (entry.getName().endsWith(".xml") && in.read() == 3) {
            // A compiled file starts with that chunk type, and one in res/raw is text.
            surface.addNames(assets.openXml(entry.getName()));
          }
        }
      }
      return surface;
    } catch (XmlPullParserException e) {
      throw new IOException(apk + " has a damaged XML file: " + e.getMessage(), e);
    }
  }

  private static AppSurface readManifest(XmlResourceParser xml)
      throws IOException, XmlPullParserException {
    Map<String, Boolean> libraries = new TreeMap<>();
    Set<String> components = new TreeSet<>();
    String app = "";
    int target = 1;
    for (int event = xml.next(); event != XmlPullParser.END_DOCUMENT; event = xml.next()) {
      String tag = event == XmlPullParser.START_TAG ? xml.getName() : "";
      String name = tag.isEmpty() ? null : xml.getAttributeValue(ANDROID, "name");
      if (tag.equals("manifest")) {
        app = xml.getAttributeValue(null, "package");
      } else if (tag.equals("uses-sdk")) {
        target = xml.getAttributeIntValue(ANDROID, "targetSdkVersion", 1);
      } else if (tag.equals("uses-library") && name != null) {
        libraries.put(name, xml.getAttributeBooleanValue(ANDROID, "required", true));
      } else if (COMPONENTS.contains(tag) && name != null) {
        components.add(
            name.startsWith(".") ? app + name : name.contains(".") ? name : app + "." + name);
      }
    }
    return new AppSurface(new HashSet<>(components), libraries, components, target);
  }

  private void addNames(XmlResourceParser xml) throws IOException, XmlPullParserException {
    for (int event = xml.next(); event != XmlPullParser.END_DOCUMENT; event = xml.next()) {
      if (event == XmlPullParser.START_TAG) {
        names.add(xml.getName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          names.add(String.valueOf(xml.getAttributeValue(i)));
        }
      }
    }
  }
}
