package dev.morula.server.services.webview;

import static java.util.stream.Collectors.joining;

import android.graphics.fonts.FontStyle;
import android.graphics.fonts.SystemFonts;
import android.text.FontConfig;
import android.text.TextUtils;
import dev.morula.protocol.folder.ImageFolder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Android's {@code fonts.xml} in fontconfig's words, so that a page has a phone's families and none
 * of the host's. The names inside the image's font files are of no use: each ends in a version.
 */
final class EngineFonts {
  static final String CONFIGURATION =
      new EngineFonts(SystemFonts.getSystemPreinstalledFontConfig())
          .describe(ImageFolder.ofThisProcess());

  private record Face(String file, int index) {}

  private final Map<Face, List<String>> names = new LinkedHashMap<>();

  /** Where a character is looked for that a page's own families lack. */
  private final List<String> fallbacks = new ArrayList<>(List.of("sans-serif"));

  private EngineFonts(FontConfig system) {
    for (FontConfig.NamedFamilyList named : system.getNamedFamilyLists()) {
      for (FontConfig.FontFamily family : named.getFamilies()) {
        for (FontConfig.Font font : family.getFontList()) {
          name(font, named.getName());
          system.getAliases().stream()
              .filter(alias -> alias.getOriginal().equals(named.getName()))
              .filter(alias -> covers(alias, font))
              .forEach(alias -> name(font, alias.getName()));
        }
      }
    }
    for (FontConfig.FontFamily family : system.getFontFamilies()) {
      String fallback = "fallback-" + fallbacks.size();
      fallbacks.add(fallback);
      family.getFontList().stream()
          .filter(font -> font.getFontFamilyName() == null)
          .forEach(font -> name(font, fallback));
    }
  }

  /**
   * An alias with no weight of its own is read as a normal one, and stands for the whole family.
   */
  private static boolean covers(FontConfig.Alias alias, FontConfig.Font font) {
    return alias.getWeight() == FontStyle.FONT_WEIGHT_NORMAL
        || alias.getWeight() == font.getStyle().getWeight();
  }

  private void name(FontConfig.Font font, String name) {
    names
        .computeIfAbsent(
            new Face(font.getFile().getPath(), font.getTtcIndex()), any -> new ArrayList<>())
        .add(name);
  }

  private String describe(ImageFolder image) {
    var faces = new StringBuilder();
    names.forEach(
        (face, families) ->
            faces.append(
                """
                <match target="scan">
                  <test name="file">%s</test><test name="index"><int>%d</int></test>
                  <edit name="family" mode="assign_replace">%s</edit>
                </match>
                """
                    .formatted(strings(List.of(face.file())), face.index(), strings(families))));
    return """
    <fontconfig>
    <dir>%s</dir>
    <cachedir>%s</cachedir>
    %s<match><edit name="family" mode="append_last" binding="strong">%s</edit></match>
    </fontconfig>
    """
        .formatted(
            TextUtils.htmlEncode(image.fonts().toString()),
            TextUtils.htmlEncode(image.fontCache().toString()),
            faces,
            strings(fallbacks));
  }

  private static String strings(List<String> values) {
    return values.stream()
        .map(value -> "<string>" + TextUtils.htmlEncode(value) + "</string>")
        .collect(joining());
  }
}
