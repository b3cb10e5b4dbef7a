package dev.morula.runtime.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Matrix;
import android.graphics.Picture;
import android.graphics.Rect;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Writes recorded pages as a PDF. */
final class PdfWriter {
  /** Pixels to a point: 216 to the inch. */
  private static final int MAX_SCALE = 3;

  /** A larger page gets fewer pixels to a point. */
  private static final double MAX_PIXELS = 1 << 23;

  private final PDDocument document;
  private final HiddenText text;

  private PdfWriter(PDDocument document) {
    this.document = document;
    text = new HiddenText(document);
  }

  static byte[] write(List<PageCanvas> pages) throws IOException {
    try (var document = new PDDocument()) {
      var writer = new PdfWriter(document);
      for (PageCanvas page : pages) {
        writer.add(page);
      }
      writer.text.finish();
      var file = new ByteArrayOutputStream();
      document.save(file, CompressParameters.NO_COMPRESSION);
      return file.toByteArray();
    }
  }

  private void add(PageCanvas drawn) throws IOException {
    int height = drawn.info.getPageHeight();
    Rect content = drawn.info.getContentRect();
    var page = new PDPage(new PDRectangle(drawn.info.getPageWidth(), height));
    var resources = new PDResources();
    page.setResources(resources);
    document.addPage(page);
    if (content.isEmpty()) {
      return;
    }
    var operators =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "q %d 0 0 %d %d %d cm /%s Do Q\n",
                content.width(),
                content.height(),
                content.left,
                height - content.bottom,
                resources.add(imageOf(drawn.picture, content)).getName()));
    // PDF's y grows upwards.
    var toPage = new Matrix();
    toPage.setScale(1, -1);
    toPage.postTranslate(content.left, height - content.top);
    for (PageCanvas.Run run : drawn.runs) {
      operators.append(text.show(run, toPage));
    }
    resources.getCOSObject().setItem(COSName.FONT, text.fonts);
    page.setContents(
        new PDStream(
            document,
            new ByteArrayInputStream(operators.toString().getBytes(UTF_8)),
            COSName.FLATE_DECODE));
  }

  private PDImageXObject imageOf(Picture picture, Rect content) throws IOException {
    double room = Math.sqrt(MAX_PIXELS / content.width() / content.height());
    // At a whole scale, what is drawn on whole points stays sharp.
    double scale = room < 1 ? room : Math.min(Math.floor(room), MAX_SCALE);
    int width = (int) Math.ceil(scale * content.width());
    int height = (int) Math.ceil(scale * content.height());
    Bitmap bitmap = Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888);
    var canvas = new Canvas(bitmap);
    canvas.scale((float) width / content.width(), (float) height / content.height());
    picture.draw(canvas);
    var colours = new ByteArrayOutputStream();
    var alphas = new ByteArrayOutputStream();
    try (var colourOut = new DeflaterOutputStream(colours);
        var alphaOut = new DeflaterOutputStream(alphas)) {
      split(bitmap, colourOut, alphaOut);
    } finally {
      bitmap.recycle();
    }
    PDImageXObject image = image(colours, width, height, PDDeviceRGB.INSTANCE);
    image
        .getCOSObject()
        .setItem(COSName.SMASK, image(alphas, width, height, PDDeviceGray.INSTANCE));
    return image;
  }

  private static void split(Bitmap bitmap, OutputStream colours, OutputStream alphas)
      throws IOException {
    int width = bitmap.getWidth();
    int[] row = new int[width];
    byte[] rgb = new byte[3 * width];
    byte[] alpha = new byte[width];
    for (int y = 0; y < bitmap.getHeight(); y++) {
      bitmap.getPixels(row, 0, width, 0, y, width, 1);
      for (int x = 0; x < width; x++) {
        rgb[3 * x] = (byte) (row[x] >> 16);
        rgb[3 * x + 1] = (byte) (row[x] >> 8);
        rgb[3 * x + 2] = (byte) row[x];
        alpha[x] = (byte) (row[x] >> 24);
      }
      colours.write(rgb);
      alphas.write(alpha);
    }
  }

  private PDImageXObject image(
      ByteArrayOutputStream deflated, int width, int height, PDColorSpace space)
      throws IOException {
    return new PDImageXObject(
        document,
        new ByteArrayInputStream(deflated.toByteArray()),
        COSName.FLATE_DECODE,
        width,
        height,
        Byte.SIZE,
        space);
  }
}
