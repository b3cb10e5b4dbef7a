package dev.morula.runtime.pdf;

import android.graphics.Rect;
import android.graphics.RectF;
import android.graphics.pdf.models.jni.MatchRects;
import android.graphics.pdf.models.jni.PageSelection;
import android.graphics.pdf.models.jni.SelectionBoundary;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jspecify.annotations.Nullable;

/**
 * A page's text, with the place of each char. A space or a line's end that is only implied has an
 * empty one.
 */
record PageText(String text, List<RectF> places) {
  /** How much of a font's size lies above the baseline. */
  private static final float ASCENT = 0.8f;

  static PageText of(PDDocument document, int page) throws IOException {
    var reader = new Collector();
    reader.setStartPage(page + 1);
    reader.setEndPage(page + 1);
    reader.writeText(document, Writer.nullWriter());
    return new PageText(reader.text.toString(), reader.places);
  }

  private static final class Collector extends PDFTextStripper {
    final StringBuilder text = new StringBuilder();
    final List<RectF> places = new ArrayList<>();

    @Override
    protected void writeString(String word, List<TextPosition> glyphs) {
      for (TextPosition glyph : glyphs) {
        float size = Math.abs(glyph.getYScale());
        float top = glyph.getY() - ASCENT * size;
        add(
            glyph.getUnicode(),
            new RectF(glyph.getX(), top, glyph.getX() + glyph.getWidth(), top + size));
      }
    }

    @Override
    protected void writeWordSeparator() {
      add(" ", new RectF());
    }

    @Override
    protected void writeLineSeparator() {
      add("\r\n", new RectF());
    }

    private void add(String chars, RectF place) {
      text.append(chars);
      places.addAll(Collections.nCopies(chars.length(), place));
    }
  }

  /** Case does not matter, and a space matches a line's end. */
  MatchRects search(String query) {
    if (query.isBlank()) {
      return MatchRects.NO_MATCHES;
    }
    String words =
        Stream.of(query.strip().split("\\s+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("\\s+"));
    List<Rect> rects = new ArrayList<>();
    List<Integer> firstRects = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (Matcher match =
            Pattern.compile(words, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE).matcher(text);
        match.find(); ) {
      firstRects.add(rects.size());
      starts.add(match.start());
      rects.addAll(lines(match.start(), match.end()));
    }
    return new MatchRects(rects, firstRects, starts);
  }

  /** Two boundaries at one point select the word there. It is null if nothing lies between them. */
  @Nullable PageSelection select(int page, SelectionBoundary one, SelectionBoundary other) {
    int start = Math.min(indexOf(one), indexOf(other));
    int end = Math.max(indexOf(one), indexOf(other));
    if (start == end && one.getIndex() < 0) {
      if (places.stream().noneMatch(it -> it.contains(one.getX(), one.getY()))) {
        return null;
      }
      while (start > 0 && !Character.isWhitespace(text.charAt(start - 1))) {
        start--;
      }
      while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
        end++;
      }
    }
    List<Rect> lines = lines(start, end);
    if (lines.isEmpty()) {
      return null;
    }
    return new PageSelection(
        page,
        new SelectionBoundary(start, lines.getFirst().left, lines.getFirst().bottom, false),
        new SelectionBoundary(end, lines.getLast().right, lines.getLast().bottom, false),
        lines,
        text.substring(start, end));
  }

  /** A point stands for the nearest edge of a char. */
  private int indexOf(SelectionBoundary boundary) {
    if (boundary.getIndex() >= 0) {
      return Math.min(boundary.getIndex(), text.length());
    }
    return IntStream.range(0, places.size())
        .boxed()
        .filter(at -> !places.get(at).isEmpty())
        .min(
            Comparator.comparingDouble(
                at -> distance(places.get(at), boundary.getX(), boundary.getY())))
        .map(at -> boundary.getX() > places.get(at).centerX() ? at + 1 : at)
        .orElse(0);
  }

  private static double distance(RectF place, float x, float y) {
    return Math.hypot(
        x - Math.clamp(x, place.left, place.right), y - Math.clamp(y, place.top, place.bottom));
  }

  /** A rectangle for each line that has some of these chars. */
  private List<Rect> lines(int start, int end) {
    List<Rect> lines = new ArrayList<>();
    var line = new RectF();
    for (int at = start; at < end; at++) {
      line.union(places.get(at));
      if ((at == end - 1 || text.charAt(at) == '\n') && !line.isEmpty()) {
        lines.add(rounded(line));
        line.setEmpty();
      }
    }
    return lines;
  }

  static Rect rounded(RectF place) {
    var rect = new Rect();
    place.round(rect);
    return rect;
  }
}
