package dev.morula.server.packages.state;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ResolveInfo;
import android.util.Slog;
import android.util.Xml;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;
import org.xmlpull.v1.XmlSerializer;

/**
 * The user's choice of an activity for the intents that a filter matches.
 *
 * @param filterXml the filter, in the form that the framework writes and reads
 * @param among the activities that were on offer. A newcomer makes the device ask again, unless
 *     this is empty.
 */
public record PreferredActivity(String className, String filterXml, Set<String> among) {
  static PreferredActivity of(
      ComponentName activity, IntentFilter filter, List<ComponentName> among) {
    return new PreferredActivity(
        activity.getClassName(),
        xmlOf(filter),
        among.stream().map(ComponentName::flattenToString).collect(Collectors.toUnmodifiableSet()));
  }

  static String xmlOf(IntentFilter filter) {
    var text = new StringWriter();
    try {
      XmlSerializer xml = Xml.newSerializer();
      xml.setOutput(text);
      xml.startTag(null, "filter");
      filter.writeToXml(xml);
      xml.endTag(null, "filter").flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public IntentFilter filter() {
    var filter = new IntentFilter();
    try {
      XmlPullParser xml = Xml.newPullParser();
      xml.setInput(new StringReader(filterXml));
      xml.nextTag();
      filter.readFromXml(xml);
    } catch (IOException | XmlPullParserException e) {
      Slog.w("PackageManager", "The preference for " + className + " is damaged", e);
    }
    return filter;
  }

  boolean decides(Intent intent, @Nullable String resolvedType, List<ResolveInfo> matches) {
    return IntentResolver.match(filter(), intent, resolvedType) >= 0
        && (among.isEmpty()
            || matches.stream()
                .allMatch(
                    match ->
                        among.contains(match.activityInfo.getComponentName().flattenToString())));
  }
}
