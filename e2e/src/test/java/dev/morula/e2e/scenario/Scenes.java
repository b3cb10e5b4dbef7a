package dev.morula.e2e.scenario;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Pictures for the cameras to see. */
final class Scenes {
  private Scenes() {}

  /** One pixel to a module. */
  static Path code(Path folder, String text) throws IOException, WriterException {
    BitMatrix modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
    var image =
        new BufferedImage(modules.getWidth(), modules.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        image.setRGB(x, y, modules.get(x, y) ? 0 : 0xffffff);
      }
    }
    return png(folder, image);
  }

  /** Red and green above, blue and white below. */
  static Path quarters(Path folder) throws IOException {
    var image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 2, 2, new int[] {0xff0000, 0x00ff00, 0x0000ff, 0xffffff}, 0, 2);
    return png(folder, image);
  }

  private static Path png(Path folder, BufferedImage image) throws IOException {
    Path file = folder.resolve("scene.png");
    ImageIO.write(image, "png", file.toFile());
    return file;
  }
}
