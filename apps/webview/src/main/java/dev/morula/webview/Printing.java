package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.print.PageRange;
import android.print.PrintAttributes;
import android.print.PrintDocumentAdapter;
import android.print.PrintDocumentInfo;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Base64;

/** A page as a PDF. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Printing extends PrintDocumentAdapter {
  private static final double MILS_PER_INCH = 1000;

  private final Provider provider;
  private final String name;
  private Json paper = Json.of();

  Printing(Provider provider, String name) {
    this.provider = provider;
    this.name = name;
  }

  @Override
  public void onLayout(
      PrintAttributes before,
      PrintAttributes attributes,
      CancellationSignal cancelled,
      LayoutResultCallback callback,
      Bundle extras) {
    PrintAttributes.MediaSize size = attributes.getMediaSize();
    PrintAttributes.Margins margins =
        requireNonNullElse(attributes.getMinMargins(), PrintAttributes.Margins.NO_MARGINS);
    if (size == null) {
      throw new IllegalArgumentException("attributes must specify a media size");
    }
    paper =
        Json.of(
            "printBackground", true,
            "paperWidth", size.getWidthMils() / MILS_PER_INCH,
            "paperHeight", size.getHeightMils() / MILS_PER_INCH,
            "marginLeft", margins.getLeftMils() / MILS_PER_INCH,
            "marginTop", margins.getTopMils() / MILS_PER_INCH,
            "marginRight", margins.getRightMils() / MILS_PER_INCH,
            "marginBottom", margins.getBottomMils() / MILS_PER_INCH);
    callback.onLayoutFinished(new PrintDocumentInfo.Builder(name).build(), /* changed= */ true);
  }

  @Override
  public void onWrite(
      PageRange[] pages,
      ParcelFileDescriptor file,
      CancellationSignal cancelled,
      WriteResultCallback callback) {
    provider
        .page
        .askWith("Page.printToPDF", paper)
        .thenAcceptAsync(
            pdf -> {
              try {
                if (!pdf.has("data")) {
                  throw new IOException(pdf.text("error"));
                }
                // The descriptor stays its owner's, and open.
                new FileOutputStream(file.getFileDescriptor())
                    .write(Base64.getDecoder().decode(pdf.text("data")));
                provider.post(
                    () -> callback.onWriteFinished(new PageRange[] {PageRange.ALL_PAGES}));
              } catch (IOException e) {
                provider.post(() -> callback.onWriteFailed(e.getMessage()));
              }
            },
            provider.engine.background);
  }
}
