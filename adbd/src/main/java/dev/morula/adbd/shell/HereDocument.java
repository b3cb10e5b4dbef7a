package dev.morula.adbd.shell;

import java.util.ArrayList;
import java.util.List;

/** The text after {@code <<WORD}, which begins only on the next line. */
final class HereDocument {
  private final List<Word.Part> parts = new ArrayList<>();
  private final StringBuilder delimiter = new StringBuilder();
  private final boolean stripsTabs;
  private boolean literal;

  HereDocument(Word delimiter, boolean stripsTabs) throws SyntaxException {
    this.stripsTabs = stripsTabs;
    for (Word.Part part : delimiter.parts()) {
      if (!(part instanceof Word.Literal piece)) {
        throw new SyntaxException("a here-document's delimiter must be plain text", false);
      }
      this.delimiter.append(piece.text());
      literal |= piece.quoted();
    }
  }

  /** It is empty until {@link #readFrom} has run. */
  Word body() {
    return new Word(parts);
  }

  void readFrom(Cursor cursor) throws SyntaxException {
    var text = new StringBuilder();
    while (true) {
      if (cursor.atEnd()) {
        throw new SyntaxException("here document '" + delimiter + "' unclosed", true);
      }
      String line = stripsTabs ? cursor.takeLine().replaceFirst("^\t+", "") : cursor.takeLine();
      if (line.contentEquals(delimiter)) {
        break;
      }
      text.append(line).append('\n');
    }
    Word body =
        literal ? Word.of(text.toString()) : new WordParser(new Cursor(text.toString())).document();
    parts.addAll(body.parts());
  }
}
