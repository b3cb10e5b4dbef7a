package dev.morula.runtime.pdf;

import android.graphics.Canvas;
import android.graphics.Matrix;
import android.graphics.Paint;
import android.graphics.Picture;
import android.graphics.pdf.PdfDocument;
import android.graphics.text.MeasuredText;
import dev.morula.runtime.link.Hidden;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;

/** Records one page of a {@code PdfDocument}, and notes the text that is drawn on it. */
final class PageCanvas extends Canvas {
  /**
   * Text on one line.
   *
   * @param start takes the start of its baseline to the content's coordinates
   * @param widths of each char
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Run(String text, Matrix start, float size, float[] widths) {}

  final PdfDocument.PageInfo info;
  final Picture picture;
  final List<Run> runs = new ArrayList<>();

  /** Some kinds of text draw themselves by calling the canvas again. */
  private boolean drawingText;

  PageCanvas(PdfDocument.PageInfo info, Picture picture) {
    super(
        nativeBeginRecording(
            mNativePicture(picture),
            info.getContentRect().width(),
            info.getContentRect().height()));
    this.info = info;
    this.picture = picture;
  }

  void finish() {
    nativeEndRecording(mNativePicture(picture));
  }

  @Override
  public void drawText(char[] text, int index, int count, float x, float y, Paint paint) {
    draw(
        () -> super.drawText(text, index, count, x, y, paint),
        CharBuffer.wrap(text, index, count),
        x,
        y,
        paint);
  }

  @Override
  public void drawText(String text, float x, float y, Paint paint) {
    draw(() -> super.drawText(text, x, y, paint), text, x, y, paint);
  }

  @Override
  public void drawText(String text, int start, int end, float x, float y, Paint paint) {
    draw(
        () -> super.drawText(text, start, end, x, y, paint),
        text.substring(start, end),
        x,
        y,
        paint);
  }

  @Override
  public void drawText(CharSequence text, int start, int end, float x, float y, Paint paint) {
    draw(
        () -> super.drawText(text, start, end, x, y, paint),
        CharBuffer.wrap(text, start, end),
        x,
        y,
        paint);
  }

  @Override
  public void drawTextRun(
      char[] text,
      int index,
      int count,
      int contextIndex,
      int contextCount,
      float x,
      float y,
      boolean rtl,
      Paint paint) {
    draw(
        () -> super.drawTextRun(text, index, count, contextIndex, contextCount, x, y, rtl, paint),
        CharBuffer.wrap(text, index, count),
        x,
        y,
        paint);
  }

  @Override
  public void drawTextRun(
      CharSequence text,
      int start,
      int end,
      int contextStart,
      int contextEnd,
      float x,
      float y,
      boolean rtl,
      Paint paint) {
    draw(
        () -> super.drawTextRun(text, start, end, contextStart, contextEnd, x, y, rtl, paint),
        CharBuffer.wrap(text, start, end),
        x,
        y,
        paint);
  }

  @Override
  public void drawTextRun(
      MeasuredText text,
      int start,
      int end,
      int contextStart,
      int contextEnd,
      float x,
      float y,
      boolean rtl,
      Paint paint) {
    draw(
        () -> super.drawTextRun(text, start, end, contextStart, contextEnd, x, y, rtl, paint),
        CharBuffer.wrap(text.getChars(), start, end - start),
        x,
        y,
        paint);
  }

  private void draw(Runnable drawing, CharSequence text, float x, float y, Paint paint) {
    boolean nested = drawingText;
    drawingText = true;
    try {
      drawing.run();
    } finally {
      drawingText = nested;
    }
    if (!nested && !text.isEmpty() && paint.getTextSize() > 0) {
      note(text.toString(), x, y, paint);
    }
  }

  @SuppressWarnings("deprecation") // Only a view's canvas has no matrix to speak of.
  private void note(String text, float x, float y, Paint paint) {
    float width = paint.measureText(text);
    float left =
        switch (paint.getTextAlign()) {
          case LEFT -> x;
          case CENTER -> x - width / 2;
          case RIGHT -> x - width;
        };
    if (!quickReject(left, y + paint.ascent(), left + width, y + paint.descent())) {
      float[] widths = new float[text.length()];
      paint.getTextWidths(text, widths);
      Matrix start = getMatrix();
      start.preTranslate(left, y);
      runs.add(new Run(text, start, paint.getTextSize(), widths));
    }
  }

  @Hidden(Picture.class)
  private static native long mNativePicture(Picture picture);

  @Hidden(Picture.class)
  private static native long nativeBeginRecording(long picture, int width, int height);

  @Hidden(Picture.class)
  private static native void nativeEndRecording(long picture);
}
