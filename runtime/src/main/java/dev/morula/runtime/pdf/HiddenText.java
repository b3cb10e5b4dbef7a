package dev.morula.runtime.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.graphics.Matrix;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** A document's text, in Type 3 fonts whose glyphs have a meaning and a width, but no shape. */
final class HiddenText {
  private static final int GLYPHS_IN_A_FONT = 256;
  private static final int EM = 1000;

  private record Glyph(String text, int width) {}

  /** By their names in the operators. It is filled by {@link #finish}. */
  final COSDictionary fonts = new COSDictionary();

  private final PDDocument document;

  /** Numbered through all the fonts. */
  private final Map<Glyph, Integer> glyphs = new LinkedHashMap<>();

  HiddenText(PDDocument document) {
    this.document = document;
  }

  /** The operators that place a run. */
  String show(PageCanvas.Run run, Matrix toPage) {
    var place = new Matrix(run.start());
    place.preScale(run.size(), -run.size());
    place.postConcat(toPage);
    float[] m = new float[9];
    place.getValues(m);
    var operators =
        new StringBuilder(
            String.format(
                Locale.ROOT, "BT 3 Tr %f %f %f %f %f %f Tm ", m[0], m[3], m[1], m[4], m[2], m[5]));
    int font = -1;
    for (int at = 0; at < run.text().length(); at = run.text().offsetByCodePoints(at, 1)) {
      var glyph =
          new Glyph(
              Character.toString(run.text().codePointAt(at)),
              Math.round(EM * run.widths()[at] / run.size()));
      int number = glyphs.computeIfAbsent(glyph, _ -> glyphs.size());
      if (number / GLYPHS_IN_A_FONT != font) {
        operators.append(font < 0 ? "" : "> Tj ");
        font = number / GLYPHS_IN_A_FONT;
        operators.append("/F").append(font).append(" 1 Tf <");
      }
      operators.append(HexFormat.of().toHexDigits((byte) number));
    }
    return operators.append("> Tj ET\n").toString();
  }

  void finish() throws IOException {
    List<Glyph> all = List.copyOf(glyphs.keySet());
    for (int first = 0; first < all.size(); first += GLYPHS_IN_A_FONT) {
      fonts.setItem(
          "F" + first / GLYPHS_IN_A_FONT,
          font(all.subList(first, Math.min(all.size(), first + GLYPHS_IN_A_FONT))));
    }
  }

  private COSDictionary font(List<Glyph> members) throws IOException {
    var widths = new COSArray();
    var names = new COSArray(List.of(COSInteger.ZERO));
    var shapes = new COSDictionary();
    var meanings =
        new StringBuilder(
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Text def /CMapType 2 def\n1 begincodespacerange <00> <ff> endcodespacerange\n");
    for (int code = 0; code < members.size(); code++) {
      Glyph glyph = members.get(code);
      COSName name = COSName.getPDFName("g" + code);
      widths.add(COSInteger.get(glyph.width()));
      names.add(name);
      shapes.setItem(name, stream(glyph.width() + " 0 d0\n"));
      meanings.append(
          "1 beginbfchar <%02x> <%s> endbfchar\n"
              .formatted(
                  code,
                  HexFormat.of().formatHex(glyph.text().getBytes(StandardCharsets.UTF_16BE))));
    }
    var encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    var font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(COSName.FONT_BBOX, numbers(0, -EM / 5f, EM, EM * 4 / 5f));
    font.setItem(COSName.FONT_MATRIX, numbers(1f / EM, 0, 0, 1f / EM, 0, 0));
    font.setInt(COSName.FIRST_CHAR, 0);
    font.setInt(COSName.LAST_CHAR, members.size() - 1);
    font.setItem(COSName.WIDTHS, widths);
    font.setItem(COSName.ENCODING, encoding);
    font.setItem(COSName.CHAR_PROCS, shapes);
    font.setItem(
        COSName.TO_UNICODE,
        stream(meanings + "endcmap CMapName currentdict /CMap defineresource pop end end\n"));
    return font;
  }

  private PDStream stream(String content) throws IOException {
    return new PDStream(document, new ByteArrayInputStream(content.getBytes(UTF_8)));
  }

  private static COSArray numbers(float... values) {
    var array = new COSArray();
    array.setFloatArray(values);
    return array;
  }
}
