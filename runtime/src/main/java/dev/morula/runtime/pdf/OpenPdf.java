package dev.morula.runtime.pdf;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Matrix;
import android.graphics.Rect;
import android.graphics.RectF;
import android.graphics.pdf.PdfRenderer;
import android.graphics.pdf.RenderParams;
import android.graphics.pdf.content.PdfPageGotoLinkContent;
import android.graphics.pdf.models.jni.LinkRects;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDNamedDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.RenderDestination;

/**
 * A PDF that is being read. Places are in points, from a page's upper left corner as it is shown.
 */
final class OpenPdf {
  /** A linearized file says so within this many bytes. */
  private static final int HEAD = 1024;

  static {
    FontMappers.set(new DeviceFonts());
  }

  private final ByteBuffer file;
  private final PDDocument document;

  private OpenPdf(ByteBuffer file, PDDocument document) {
    this.file = file;
    this.document = document;
  }

  /** Throws SecurityException if the password is wrong. */
  static OpenPdf open(ByteBuffer file, String password) throws IOException {
    try {
      return new OpenPdf(
          file, Loader.loadPDF(new RandomAccessReadBuffer(file.duplicate()), password));
    } catch (InvalidPasswordException e) {
      throw new SecurityException(e);
    } catch (RuntimeException | NoClassDefFoundError e) {
      // What is encrypted for a certificate would need Bouncy Castle, and no phone opens it either.
      throw new IOException(e);
    }
  }

  int pageCount() {
    return document.getNumberOfPages();
  }

  RectF bounds(int page) {
    PDRectangle box = document.getPage(page).getCropBox();
    return shown(document.getPage(page), box);
  }

  /** {@code annotations} are {@code RenderParams}' flags. */
  void render(
      int page,
      Bitmap into,
      Rect clip,
      float[] matrix,
      boolean forPrint,
      int annotations,
      boolean formFields)
      throws IOException {
    var image = new BufferedImage(clip.width(), clip.height(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    try {
      // The paper has no colour: it is the app's bitmap.
      graphics.setBackground(new Color(0, true));
      graphics.translate(-clip.left, -clip.top);
      graphics.transform(
          new AffineTransform(matrix[0], matrix[3], matrix[1], matrix[4], matrix[2], matrix[5]));
      var renderer = new PDFRenderer(document);
      renderer.setAnnotationsFilter(
          annotation ->
              switch (String.valueOf(annotation.getSubtype())) {
                case "Text", "FreeText" ->
                    (annotations & RenderParams.FLAG_RENDER_TEXT_ANNOTATIONS) != 0;
                case "Highlight" ->
                    (annotations & RenderParams.FLAG_RENDER_HIGHLIGHT_ANNOTATIONS) != 0;
                case "Widget" -> formFields;
                default -> true;
              });
      renderer.renderPageToGraphics(
          page, graphics, 1, 1, forPrint ? RenderDestination.PRINT : RenderDestination.VIEW);
    } finally {
      graphics.dispose();
    }
    int[] colours = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Bitmap drawn =
        Bitmap.createBitmap(colours, clip.width(), clip.height(), Bitmap.Config.ARGB_8888);
    new Canvas(into).drawBitmap(drawn, null, clip, null);
    drawn.recycle();
  }

  PageText text(int page) throws IOException {
    return PageText.of(document, page);
  }

  LinkRects webLinks(int index) throws IOException {
    PDPage page = document.getPage(index);
    List<Rect> places = new ArrayList<>();
    List<String> urls = new ArrayList<>();
    for (PDAnnotationLink link : linksOn(page)) {
      if (link.getAction() instanceof PDActionURI action && action.getURI() != null) {
        places.add(PageText.rounded(shown(page, link.getRectangle())));
        urls.add(action.getURI());
      }
    }
    return new LinkRects(places, IntStream.range(0, urls.size()).boxed().toList(), urls);
  }

  List<PdfPageGotoLinkContent> pageLinks(int index) throws IOException {
    PDPage page = document.getPage(index);
    List<PdfPageGotoLinkContent> links = new ArrayList<>();
    for (PDAnnotationLink link : linksOn(page)) {
      PDDestination goal =
          link.getAction() instanceof PDActionGoTo action
              ? action.getDestination()
              : link.getDestination();
      if (goal instanceof PDNamedDestination named) {
        goal = document.getDocumentCatalog().findNamedDestinationPage(named);
      }
      if (goal instanceof PDPageDestination there
          && there.retrievePageNumber() >= 0
          && there.retrievePageNumber() < pageCount()) {
        links.add(
            new PdfPageGotoLinkContent(
                List.of(shown(page, link.getRectangle())), destination(there)));
      }
    }
    return links;
  }

  private PdfPageGotoLinkContent.Destination destination(PDPageDestination goal) {
    int page = goal.retrievePageNumber();
    if (goal instanceof PDPageXYZDestination point && point.getLeft() >= 0 && point.getTop() >= 0) {
      RectF place =
          shown(document.getPage(page), new PDRectangle(point.getLeft(), point.getTop(), 0, 0));
      return new PdfPageGotoLinkContent.Destination(
          page, Math.max(0, place.left), Math.max(0, place.top), Math.max(0, point.getZoom()));
    }
    return new PdfPageGotoLinkContent.Destination(page, 0, 0, 0);
  }

  private static List<PDAnnotationLink> linksOn(PDPage page) throws IOException {
    return page
        .getAnnotations(it -> it instanceof PDAnnotationLink && it.getRectangle() != null)
        .stream()
        .map(PDAnnotationLink.class::cast)
        .toList();
  }

  private static RectF shown(PDPage page, PDRectangle box) {
    var turn = new Matrix();
    turn.setScale(1, -1);
    turn.postRotate(page.getRotation());
    RectF paper = mapped(turn, page.getCropBox());
    turn.postTranslate(-paper.left, -paper.top);
    return mapped(turn, box);
  }

  private static RectF mapped(Matrix matrix, PDRectangle box) {
    var rect =
        new RectF(
            box.getLowerLeftX(), box.getLowerLeftY(), box.getUpperRightX(), box.getUpperRightY());
    matrix.mapRect(rect);
    return rect;
  }

  boolean isLinearized() {
    return StandardCharsets.ISO_8859_1
        .decode(file.slice(0, Math.min(HEAD, file.limit())))
        .toString()
        .contains("/Linearized");
  }

  boolean scalesForPrinting() {
    PDViewerPreferences preferences = document.getDocumentCatalog().getViewerPreferences();
    return preferences == null || !"None".equals(preferences.getPrintScaling());
  }

  int formType() {
    PDAcroForm form = document.getDocumentCatalog().getAcroForm(null);
    if (form == null) {
      return PdfRenderer.PDF_FORM_TYPE_NONE;
    } else if (!form.hasXFA()) {
      return PdfRenderer.PDF_FORM_TYPE_ACRO_FORM;
    }
    return document.getDocumentCatalog().getCOSObject().getBoolean("NeedsRendering", false)
        ? PdfRenderer.PDF_FORM_TYPE_XFA_FULL
        : PdfRenderer.PDF_FORM_TYPE_XFA_FOREGROUND;
  }

  /** Nothing edits it, so with its password it is the file as it was. */
  void writeTo(OutputStream out, boolean withPassword) throws IOException {
    if (withPassword) {
      Channels.newChannel(out).write(file.duplicate());
    } else {
      document.setAllSecurityToBeRemoved(true);
      document.save(out);
    }
  }

  void close() throws IOException {
    document.close();
  }
}
