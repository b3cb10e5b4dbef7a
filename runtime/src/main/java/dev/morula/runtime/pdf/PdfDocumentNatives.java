package dev.morula.runtime.pdf;

import android.graphics.Canvas;
import android.graphics.Picture;
import android.graphics.pdf.PdfDocument;
import dev.morula.runtime.link.Counts;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.Java2d;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document is the list of its pages' recordings. */
@Serves(PdfDocument.class)
@Counts(
    feature = "vector graphics in a PdfDocument",
    methods = "android.graphics.pdf.PdfDocument#writeTo")
public final class PdfDocumentNatives {
  private record Pages(List<PageCanvas> all) {}

  private PdfDocumentNatives() {}

  public static long nativeCreateDocument(PdfDocument document) {
    return Handles.add(new Pages(new ArrayList<>()));
  }

  public static PdfDocument.Page startPage(
      PdfDocument document, PdfDocument.@Nullable PageInfo info) {
    throwIfClosed(document);
    throwIfCurrentPageNotFinished(document);
    if (info == null) {
      throw new IllegalArgumentException("page cannot be null");
    }
    var canvas = new PageCanvas(info, new Picture());
    pagesAt(mNativeDocument(document)).add(canvas);
    PdfDocument.Page page = newPage(canvas, info);
    mCurrentPage(document, page);
    return page;
  }

  public static void nativeFinishPage(PdfDocument document, long pages) {
    pagesAt(pages).getLast().finish();
  }

  public static void nativeWriteTo(PdfDocument document, long pages, OutputStream out, byte[] chunk)
      throws IOException {
    out.write(Java2d.call(() -> PdfWriter.write(pagesAt(pages))));
    out.flush();
  }

  public static void nativeClose(PdfDocument document, long pages) {
    Handles.free(pages);
  }

  private static List<PageCanvas> pagesAt(long handle) {
    return Handles.get(handle, Pages.class).all();
  }

  @Hidden(PdfDocument.class)
  private static native void throwIfClosed(PdfDocument document);

  @Hidden(PdfDocument.class)
  private static native void throwIfCurrentPageNotFinished(PdfDocument document);

  @Hidden(PdfDocument.class)
  private static native long mNativeDocument(PdfDocument document);

  @Hidden(PdfDocument.class)
  private static native void mCurrentPage(PdfDocument document, PdfDocument.Page page);

  @Hidden(value = PdfDocument.Page.class, member = "<init>")
  private static native PdfDocument.Page newPage(Canvas canvas, PdfDocument.PageInfo info);
}
