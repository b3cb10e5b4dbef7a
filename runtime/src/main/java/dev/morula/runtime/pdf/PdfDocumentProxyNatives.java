package dev.morula.runtime.pdf;

import static java.util.Objects.requireNonNullElse;

import android.graphics.Bitmap;
import android.graphics.Rect;
import android.graphics.pdf.PdfDocumentProxy;
import android.graphics.pdf.PdfRenderer;
import android.graphics.pdf.content.PdfPageGotoLinkContent;
import android.graphics.pdf.models.jni.LinkRects;
import android.graphics.pdf.models.jni.LoadPdfResult;
import android.graphics.pdf.models.jni.MatchRects;
import android.graphics.pdf.models.jni.PageSelection;
import android.graphics.pdf.models.jni.PdfStatus;
import android.graphics.pdf.models.jni.SelectionBoundary;
import android.os.ParcelFileDescriptor;
import android.util.Log;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.Java2d;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code PdfRenderer} asks of PDFium, answered by an {@link OpenPdf}. The framework makes one
 * call at a time.
 */
@Serves(PdfDocumentProxy.class)
@Ignores(
    reason = "A page is read when it is asked for",
    methods = {"retainPage", "releasePage"})
public final class PdfDocumentProxyNatives {
  private static final String TAG = "PdfRenderer";

  private interface Question<T> {
    T of(OpenPdf pdf) throws IOException;
  }

  private PdfDocumentProxyNatives() {}

  /** Takes the descriptor over. */
  public static LoadPdfResult createFromFd(int descriptor, @Nullable String password) {
    try (var in =
        new ParcelFileDescriptor.AutoCloseInputStream(ParcelFileDescriptor.adoptFd(descriptor))) {
      ByteBuffer file =
          in.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, in.getChannel().size());
      OpenPdf pdf = Java2d.call(() -> OpenPdf.open(file, requireNonNullElse(password, "")));
      return new LoadPdfResult(
          PdfStatus.LOADED.getNumber(),
          newProxy(Handles.add(pdf), pdf.pageCount()),
          file.limit() / 1024f);
    } catch (SecurityException wrongPassword) {
      return new LoadPdfResult(PdfStatus.REQUIRES_PASSWORD.getNumber(), null, 0);
    } catch (IOException e) {
      Log.w(TAG, "Cannot read the document: " + e);
      return new LoadPdfResult(PdfStatus.PDF_ERROR.getNumber(), null, 0);
    }
  }

  public static void destroy(PdfDocumentProxy proxy) throws IOException {
    OpenPdf pdf = pdfOf(proxy);
    Handles.free(proxy.getPdfDocPtr());
    pdf.close();
  }

  public static int getPageWidth(PdfDocumentProxy proxy, int page) {
    return (int) pdfOf(proxy).bounds(page).width();
  }

  public static int getPageHeight(PdfDocumentProxy proxy, int page) {
    return (int) pdfOf(proxy).bounds(page).height();
  }

  public static boolean render(
      PdfDocumentProxy proxy,
      int page,
      Bitmap into,
      int left,
      int top,
      int right,
      int bottom,
      float[] matrix,
      int mode,
      int annotations,
      boolean formFields) {
    var clip = new Rect(left, top, right, bottom);
    return clip.isEmpty()
        || ask(
            proxy,
            pdf -> {
              pdf.render(
                  page,
                  into,
                  clip,
                  matrix,
                  mode == PdfRenderer.Page.RENDER_MODE_FOR_PRINT,
                  annotations,
                  formFields);
              return true;
            },
            false);
  }

  public static String getPageText(PdfDocumentProxy proxy, int page) {
    return ask(proxy, pdf -> pdf.text(page).text(), "");
  }

  public static MatchRects searchPageText(PdfDocumentProxy proxy, int page, String query) {
    return ask(proxy, pdf -> pdf.text(page).search(query), MatchRects.NO_MATCHES);
  }

  public static @Nullable PageSelection selectPageText(
      PdfDocumentProxy proxy, int page, SelectionBoundary start, SelectionBoundary stop) {
    return ask(proxy, pdf -> pdf.text(page), new PageText("", List.of())).select(page, start, stop);
  }

  public static LinkRects getPageLinks(PdfDocumentProxy proxy, int page) {
    return ask(proxy, pdf -> pdf.webLinks(page), LinkRects.NO_LINKS);
  }

  public static List<PdfPageGotoLinkContent> getPageGotoLinks(PdfDocumentProxy proxy, int page) {
    return ask(proxy, pdf -> pdf.pageLinks(page), List.of());
  }

  public static boolean isPdfLinearized(PdfDocumentProxy proxy) {
    return pdfOf(proxy).isLinearized();
  }

  public static boolean scaleForPrinting(PdfDocumentProxy proxy) {
    return pdfOf(proxy).scalesForPrinting();
  }

  public static int getFormType(PdfDocumentProxy proxy) {
    return ask(proxy, OpenPdf::formType, PdfRenderer.PDF_FORM_TYPE_NONE);
  }

  public static boolean saveToFd(PdfDocumentProxy proxy, int descriptor) {
    return write(proxy, descriptor, /* withPassword= */ true);
  }

  public static boolean cloneWithoutSecurity(PdfDocumentProxy proxy, int descriptor) {
    return write(proxy, descriptor, /* withPassword= */ false);
  }

  private static boolean write(PdfDocumentProxy proxy, int descriptor, boolean withPassword) {
    return ask(
        proxy,
        pdf -> {
          try (var out =
              new BufferedOutputStream(
                  new ParcelFileDescriptor.AutoCloseOutputStream(
                      ParcelFileDescriptor.adoptFd(descriptor)))) {
            pdf.writeTo(out, withPassword);
            return true;
          }
        },
        false);
  }

  /** As on a phone, a damaged page throws nothing, and has nothing on it. */
  private static <T> T ask(PdfDocumentProxy proxy, Question<T> question, T ofADamagedPage) {
    try {
      return Java2d.call(() -> question.of(pdfOf(proxy)));
    } catch (IOException e) {
      Log.w(TAG, "The document is damaged, or cannot be written", e);
      return ofADamagedPage;
    }
  }

  private static OpenPdf pdfOf(PdfDocumentProxy proxy) {
    return Handles.get(proxy.getPdfDocPtr(), OpenPdf.class);
  }

  @Hidden(value = PdfDocumentProxy.class, member = "<init>")
  private static native PdfDocumentProxy newProxy(long handle, int pageCount);
}
