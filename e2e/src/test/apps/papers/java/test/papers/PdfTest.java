package test.papers;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Matrix;
import android.graphics.Paint;
import android.graphics.Point;
import android.graphics.Rect;
import android.graphics.RectF;
import android.graphics.pdf.LoadParams;
import android.graphics.pdf.PdfDocument;
import android.graphics.pdf.PdfRenderer;
import android.graphics.pdf.models.selection.SelectionBoundary;
import android.os.ParcelFileDescriptor;
import android.print.PrintAttributes;
import android.print.pdf.PrintedPdfDocument;
import android.text.SpannableStringBuilder;
import android.widget.TextView;
import androidx.test.platform.app.InstrumentationRegistry;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Test;

public class PdfTest {
  /**
   * A red square, a line of Helvetica and two links; then the same on its side. It has no index.
   */
  private static final String FOREIGN =
      "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
          + "2 0 obj<</Type/Pages/Kids[3 0 R 6 0 R]/Count 2>>endobj\n"
          + "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents 4 0 R"
          + "/Resources<</Font<</F 5 0 R>>>>/Annots["
          + "<</Subtype/Link/Border[0 0 0]/Rect[10 10 50 30]/A<</S/URI/URI(https://example.com/)>>>>"
          + "<</Subtype/Link/Border[0 0 0]/Rect[60 10 90 30]/Dest[6 0 R/Fit]>>]>>endobj\n"
          + "4 0 obj<</Length 67>>stream\n"
          + "BT /F 40 Tf 60 60 Td (Hi there) Tj ET 1 0 0 rg 0 50 50 50 re f     \nendstream endobj\n"
          + "5 0 obj<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>endobj\n"
          + "6 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Rotate 90/Contents 4 0 R"
          + "/Resources<</Font<</F 5 0 R>>>>>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n";

  private final Context context = InstrumentationRegistry.getInstrumentation().getTargetContext();

  @Test
  public void whatIsDrawnIsRenderedAndItsTextIsFound() throws IOException {
    PdfDocument document = new PdfDocument();
    PdfDocument.Page page =
        document.startPage(
            new PdfDocument.PageInfo.Builder(200, 100, 1)
                .setContentRect(new Rect(10, 20, 190, 90))
                .create());
    assertEquals(180, page.getCanvas().getWidth());
    Paint paint = new Paint();
    paint.setColor(Color.BLUE);
    paint.setTextSize(12);
    page.getCanvas().drawRect(-10, 0, 20, 20, paint);
    page.getCanvas().drawText("Größe 42 €", 40, 30, paint);
    assertThrows(IllegalStateException.class, () -> document.writeTo(new ByteArrayOutputStream()));
    document.finishPage(page);

    try (PdfRenderer renderer = open(bytesOf(document));
        PdfRenderer.Page read = renderer.openPage(0)) {
      Bitmap picture = render(read, 2);
      assertEquals(Color.BLUE, picture.getPixel(40, 60));
      assertEquals(Color.TRANSPARENT, picture.getPixel(10, 60));
      assertEquals("Größe 42 €", read.getTextContents().get(0).getText());
      RectF found = read.searchText("größe").get(0).getBounds().get(0);
      assertEquals(50, found.left, 1);
      assertEquals(50 + paint.measureText("Größe"), found.right, 1);
      assertTrue(found.top < 50 && found.bottom > 50);
    }
  }

  @Test
  public void aViewIsPrinted() throws IOException {
    PrintedPdfDocument document =
        new PrintedPdfDocument(
            context,
            new PrintAttributes.Builder()
                .setMediaSize(PrintAttributes.MediaSize.ISO_A6)
                .setMinMargins(PrintAttributes.Margins.NO_MARGINS)
                .build());
    TextView view = new TextView(context);
    view.setText(new SpannableStringBuilder("One\nTwo"), TextView.BufferType.EDITABLE);
    view.measure(0, 0);
    view.layout(0, 0, 200, 200);
    for (int number = 0; number < 2; number++) {
      PdfDocument.Page page = document.startPage(number);
      view.draw(page.getCanvas());
      document.finishPage(page);
    }
    try (PdfRenderer renderer = open(bytesOf(document));
        PdfRenderer.Page read = renderer.openPage(1)) {
      assertEquals(2, renderer.getPageCount());
      assertEquals(297, read.getWidth());
      assertEquals("One\r\nTwo", read.getTextContents().get(0).getText());
    }
  }

  @Test
  public void anotherProgramsFileIsRead() throws IOException {
    try (PdfRenderer renderer = open(FOREIGN.getBytes())) {
      try (PdfRenderer.Page page = renderer.openPage(0)) {
        Bitmap picture = render(page, 1);
        assertEquals(Color.RED, picture.getPixel(25, 25));
        assertEquals("the stem of the H", Color.BLACK, picture.getPixel(65, 20));
        assertEquals(new RectF(10, 70, 50, 90), page.getLinkContents().get(0).getBounds().get(0));
        assertEquals("https://example.com/", page.getLinkContents().get(0).getUri().toString());
        assertEquals(1, page.getGotoLinks().get(0).getDestination().getPageNumber());
        SelectionBoundary inWord = new SelectionBoundary(new Point(140, 30));
        assertEquals(
            "there", page.selectContent(inWord, inWord).getSelectedTextContents().get(0).getText());
      }
      try (PdfRenderer.Page turned = renderer.openPage(1)) {
        assertEquals(100, turned.getWidth());
        assertEquals(Color.RED, render(turned, 1).getPixel(75, 25));
      }
    }
  }

  @Test
  public void aClipAndAMatrixPlaceThePage() throws IOException {
    try (PdfRenderer renderer = open(FOREIGN.getBytes());
        PdfRenderer.Page page = renderer.openPage(0)) {
      Bitmap picture = Bitmap.createBitmap(100, 100, Bitmap.Config.ARGB_8888);
      picture.eraseColor(Color.WHITE);
      Matrix moved = new Matrix();
      moved.setTranslate(20, 20);
      page.render(picture, new Rect(10, 10, 40, 40), moved, PdfRenderer.Page.RENDER_MODE_FOR_PRINT);
      assertEquals(
          List.of(Color.WHITE, Color.RED, Color.WHITE),
          List.of(picture.getPixel(15, 15), picture.getPixel(30, 30), picture.getPixel(50, 50)));
    }
  }

  @Test
  public void whatIsNoPdfIsRefused() {
    assertThrows(IOException.class, () -> open(new byte[0]));
    assertThrows(IOException.class, () -> open("Not a PDF".getBytes()));
    assertThrows(IOException.class, () -> open(FOREIGN.substring(0, 30).getBytes()));
  }

  /** The device test has pushed it. */
  @Test
  public void aPasswordIsAskedForAndCanBeTakenOff() throws IOException {
    byte[] locked =
        Files.readAllBytes(new File(context.getExternalFilesDir(null), "locked.pdf").toPath());
    assertThrows(SecurityException.class, () -> open(locked));
    File copy = File.createTempFile("copy", ".pdf", context.getCacheDir());
    try (PdfRenderer renderer =
        new PdfRenderer(
            descriptorOf(locked), new LoadParams.Builder().setPassword("sesame").build())) {
      renderer.write(ParcelFileDescriptor.open(copy, ParcelFileDescriptor.MODE_WRITE_ONLY), true);
    }
    try (PdfRenderer renderer = open(Files.readAllBytes(copy.toPath()));
        PdfRenderer.Page page = renderer.openPage(0)) {
      assertEquals("the photograph", 255, Color.green(render(page, 1).getPixel(50, 50)), 4);
    }
  }

  private static Bitmap render(PdfRenderer.Page page, int scale) {
    Bitmap picture =
        Bitmap.createBitmap(
            scale * page.getWidth(), scale * page.getHeight(), Bitmap.Config.ARGB_8888);
    page.render(picture, null, null, PdfRenderer.Page.RENDER_MODE_FOR_DISPLAY);
    return picture;
  }

  private static byte[] bytesOf(PdfDocument document) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    document.writeTo(file);
    document.close();
    return file.toByteArray();
  }

  private PdfRenderer open(byte[] content) throws IOException {
    return new PdfRenderer(descriptorOf(content));
  }

  private ParcelFileDescriptor descriptorOf(byte[] content) throws IOException {
    File file = File.createTempFile("paper", ".pdf", context.getCacheDir());
    Files.write(file.toPath(), content);
    return ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY);
  }
}
