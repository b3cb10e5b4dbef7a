package dev.morula.device;

import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The built-in display, as a user sees and touches it. Each method first waits until the device is
 * {@linkplain Device#waitForIdle idle}, so a test needs no sleep and no retry.
 */
public final class Ui {
  /** An app's own threads are not seen to be busy, so a view may come after the device is idle. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Duration LOOK_INTERVAL = Duration.ofMillis(50);

  private final Device device;

  Ui(Device device) {
    this.device = device;
  }

  /** The views that can be seen now, from the topmost window down. */
  public List<UiView> findAll(By which) throws IOException {
    return look().stream().filter(which::matches).toList();
  }

  /**
   * The first such view.
   *
   * @throws NoSuchElementException with what is on the screen, if none has come in ten seconds
   */
  public UiView find(By which) throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean last = System.nanoTime() > deadline;
      List<UiView> views = look();
      Optional<UiView> found = views.stream().filter(which::matches).findFirst();
      if (found.isPresent()) {
        return found.get();
      }
      if (last) {
        throw new NoSuchElementException(
            "No view has "
                + which
                + ". The screen shows "
                + views.stream().map(UiView::text).filter(text -> !text.isEmpty()).toList());
      }
      LockSupport.parkNanos(LOOK_INTERVAL.toNanos());
    }
  }

  public void tap(By which) throws IOException {
    tap(find(which));
  }

  /** Taps, with no wait, where a view was when it was found. */
  public void tap(UiView view) throws IOException {
    input("tap", view.point(0.5, 0.5));
  }

  public void longPress(By which) throws IOException {
    List<String> middle = find(which).point(0.5, 0.5);
    input("draganddrop", List.of(middle.get(0), middle.get(1), middle.get(0), middle.get(1), "0"));
  }

  /** Drags across a view, towards its top, so that what lies below comes into sight. */
  public void scrollDown(By which) throws IOException {
    scrollDown(find(which));
  }

  /** As {@link #scrollDown(By)}, with no wait, where a view was when it was found. */
  public void scrollDown(UiView view) throws IOException {
    input(
        "swipe",
        Stream.of(view.point(0.5, 0.8), view.point(0.5, 0.2), List.of("500"))
            .flatMap(List::stream)
            .toList());
  }

  /** Taps a field, and types at its cursor. */
  public void type(By which, String text) throws IOException {
    tap(which);
    device.waitForIdle();
    // To the shell's input, "%s" is a space.
    for (String piece : text.split("(?<=%)", 0)) {
      input("text", List.of(piece));
    }
  }

  /**
   * Presses a key by its name in {@code KeyEvent}, such as {@code BACK}, {@code HOME} or {@code
   * ENTER}.
   */
  public void press(String key) throws IOException {
    device.waitForIdle();
    input("keyevent", List.of(key));
  }

  /** Turns the screen by so many quarter turns from upright, if the app lets it. */
  public void rotate(int quarterTurns) throws IOException {
    device.waitForIdle();
    device.output("wm", "user-rotation", "lock", Integer.toString(Math.floorMod(quarterTurns, 4)));
    device.waitForIdle();
  }

  private void input(String command, List<String> arguments) throws IOException {
    device.output(
        Stream.concat(Stream.of("input", command), arguments.stream()).toArray(String[]::new));
  }

  private List<UiView> look() throws IOException {
    List<UiView> views = new ArrayList<>();
    try {
      XMLStreamReader xml =
          XMLInputFactory.newDefaultFactory()
              .createXMLStreamReader(new StringReader(device.output("uiautomator", "look")));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("node")) {
          Map<String, String> attributes = new HashMap<>();
          for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
          }
          views.add(new UiView(attributes));
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException("The device's list of views cannot be read", e);
    }
    return views;
  }
}
