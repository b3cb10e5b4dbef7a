package dev.morula.cli.suite;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The pieces of a report's page. It runs no script and loads nothing, and text in it stays text.
 */
public final class Html {
  public static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; media-src data:; style-src 'unsafe-inline'">
      <style>
        :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
        body { max-width: 66rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
        section { display: flex; flex-wrap: wrap; gap: 1.5rem; padding: 1.5rem 0; border-top: 1px solid #8884; }
        section > div { flex: 1 1 24rem; min-width: 0; }
        h2 { margin: 0; font-size: 1.15rem; }
        pre { padding: .75rem; max-height: 16rem; overflow: auto; border-radius: .5rem; background: #8882; font-size: .8rem; }
        figure { margin: 0; text-align: center; }
        img, video { display: block; width: 13rem; border: 1px solid #8886; border-radius: .75rem; }
        .film { display: flex; gap: .5rem; overflow-x: auto; font-size: .8rem; }
        .film img { width: 7rem; border-radius: .4rem; }
        section.film { flex-wrap: wrap; }
        section.film figure { width: 7rem; }
        summary { cursor: pointer; }
        td { padding: .1rem 1rem .1rem 0; vertical-align: top; }
        td:not(:nth-child(2)) { white-space: nowrap; }
        .FAILED, .ERROR { color: #d33; }
        .FLAKY { color: #b70; }
        .PASSED { color: #294; }
      </style>
      """;

  private Html() {}

  /** The picture is a JPEG or a PNG. */
  public static String figure(String caption, byte[] picture) {
    return "<figure><img alt=\"The screen\" src=\"data:image/%s;base64,%s\">%s</figure>"
        .formatted(
            picture.length > 0 && picture[0] == (byte) 0xff ? "jpeg" : "png",
            Base64.getEncoder().encodeToString(picture),
            element("figcaption", caption));
  }

  static String video(String caption, byte[] mpeg4) {
    return "<figure><video controls muted src=\"data:video/mp4;base64,%s\"></video>%s</figure>"
        .formatted(Base64.getEncoder().encodeToString(mpeg4), element("figcaption", caption));
  }

  public static String list(String tag, List<String> items) {
    return items.stream()
        .map(item -> element("li", item))
        .collect(Collectors.joining("", "<" + tag + ">", "</" + tag + ">"));
  }

  public static String element(String tag, String text) {
    return "<%s>%s</%1$s>\n".formatted(tag, escaped(text));
  }

  static String escaped(String text) {
    return Printable.lines(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
