package dev.morula.bench;

import dev.morula.device.Device;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Pages of small screenshots, each with its label, in red if it failed. */
final class ContactSheet {
  private static final int WIDTH = 120;
  private static final int HEIGHT = 266;
  private static final int LABEL = 16;
  private static final int GAP = 4;
  private static final int COLUMNS = 16;
  private static final int PER_PAGE = COLUMNS * 4;

  /** One screenshot. */
  record Tile(String label, boolean failed, BufferedImage picture) {}

  private ContactSheet() {}

  static BufferedImage thumbnail(Device device) throws IOException {
    var raw = new ByteArrayOutputStream();
    device.shell("screencap", InputStream.nullInputStream(), raw, OutputStream.nullOutputStream());
    ByteBuffer data = ByteBuffer.wrap(raw.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    var screen = new BufferedImage(data.getInt(), data.getInt(), BufferedImage.TYPE_INT_BGR);
    int[] pixels = new int[screen.getWidth() * screen.getHeight()];
    data.position(4 * Integer.BYTES).asIntBuffer().get(pixels);
    screen.getRaster().setDataElements(0, 0, screen.getWidth(), screen.getHeight(), pixels);
    int height = Math.min(HEIGHT, WIDTH * screen.getHeight() / screen.getWidth());
    var small = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
    small
        .getGraphics()
        .drawImage(screen.getScaledInstance(WIDTH, height, Image.SCALE_AREA_AVERAGING), 0, 0, null);
    return small;
  }

  static void write(List<Tile> tiles, Path folder) throws IOException {
    for (int first = 0; first < tiles.size(); first += PER_PAGE) {
      List<Tile> page = tiles.subList(first, Math.min(first + PER_PAGE, tiles.size()));
      ImageIO.write(
          draw(page), "png", folder.resolve("sheet-" + (first / PER_PAGE + 1) + ".png").toFile());
    }
  }

  private static BufferedImage draw(List<Tile> tiles) {
    int rows = Math.ceilDiv(tiles.size(), COLUMNS);
    var page =
        new BufferedImage(
            COLUMNS * (WIDTH + GAP), rows * (HEIGHT + LABEL + GAP), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = page.createGraphics();
    graphics.setColor(Color.DARK_GRAY);
    graphics.fillRect(0, 0, page.getWidth(), page.getHeight());
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    for (int i = 0; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      int x = i % COLUMNS * (WIDTH + GAP);
      int y = i / COLUMNS * (HEIGHT + LABEL + GAP);
      graphics.setClip(x, y, WIDTH, HEIGHT + LABEL);
      graphics.setColor(tile.failed() ? Color.RED : Color.WHITE);
      graphics.drawString(tile.label(), x, y + LABEL - GAP);
      graphics.drawImage(tile.picture(), x, y + LABEL, null);
    }
    return page;
  }
}
