package dev.morula.runtime.pdf;

import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * Stands the device's fonts in for those that a PDF does not embed. PDFBox would search the host's.
 */
final class DeviceFonts implements FontMapper {
  private final Map<String, TrueTypeFont> opened = new ConcurrentHashMap<>();

  @Override
  public FontMapping<TrueTypeFont> getTrueTypeFont(
      @Nullable String name, @Nullable PDFontDescriptor descriptor) {
    return new FontMapping<>(open(nearest(name, descriptor)), /* isFallback= */ false);
  }

  @Override
  public FontMapping<FontBoxFont> getFontBoxFont(
      @Nullable String name, @Nullable PDFontDescriptor descriptor) {
    return new FontMapping<>(open(nearest(name, descriptor)), /* isFallback= */ false);
  }

  @Override
  public CIDFontMapping getCIDFont(
      @Nullable String name,
      @Nullable PDFontDescriptor descriptor,
      @Nullable PDCIDSystemInfo system) {
    boolean eastAsian = system != null && !"Identity".equals(system.getOrdering());
    return new CIDFontMapping(
        null,
        open(eastAsian ? "DroidSansFallback" : nearest(name, descriptor)),
        /* isFallback= */ false);
  }

  private static String nearest(@Nullable String fontName, @Nullable PDFontDescriptor descriptor) {
    String name = String.valueOf(fontName).toLowerCase(Locale.ROOT);
    if (name.matches(".*(courier|mono).*") || (descriptor != null && descriptor.isFixedPitch())) {
      return "DroidSansMono";
    }
    boolean serif = name.contains("times") || (descriptor != null && descriptor.isSerif());
    String style =
        (name.contains("bold") ? "Bold" : "")
            + (name.matches(".*(italic|oblique).*") ? "Italic" : "");
    return (serif ? "NotoSerif-" : "Roboto-") + (style.isEmpty() ? "Regular" : style);
  }

  private TrueTypeFont open(String name) {
    return opened.computeIfAbsent(
        name,
        _ -> {
          try {
            return new TTFParser()
                .parse(
                    new RandomAccessReadBufferedFile(
                        ThisProcess.image().fonts().resolve(name + ".ttf")));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
