package dev.morula.dex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Builds a method's exception table.
 *
 * <p>ART enters a handler only from instructions that can throw. The JVM's verifier assumes that
 * any instruction in a range can, so a range must end before a local that its handlers read is
 * changed.
 */
final class TryRanges {
  private record Range(Label start, Label end, List<TypeFlow.Handler> handlers) {}

  /** Where the JVM enters a handler, with the exception on the stack. */
  record Entry(Label label, @Nullable String type, int node) {}

  private final MethodVisitor out;
  private final Liveness liveness;
  private final List<Range> ranges = new ArrayList<>();
  private @Nullable Range open;
  private BitSet needed = new BitSet();

  TryRanges(MethodVisitor out, Liveness liveness) {
    this.out = out;
    this.liveness = liveness;
  }

  /** Puts the code that follows under these handlers, or under none. */
  void cover(List<TypeFlow.Handler> handlers) {
    if (open != null && same(open.handlers(), handlers)) {
      return;
    }
    close();
    if (!handlers.isEmpty()) {
      open = new Range(new Label(), new Label(), handlers);
      needed = liveness.inHandlers(handlers);
      out.visitLabel(open.start());
    }
  }

  void beforeStoring(int variable) {
    if (needed.get(variable)) {
      close();
    }
  }

  void close() {
    if (open != null) {
      out.visitLabel(open.end());
      if (open.start().getOffset() < open.end().getOffset()) {
        ranges.add(open);
      }
      open = null;
    }
  }

  /** Writes the table, and returns the entries, whose code is still to be written. */
  Collection<Entry> finish() {
    close();
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Range range : ranges) {
      for (TypeFlow.Handler handler : range.handlers()) {
        Entry entry =
            entries.computeIfAbsent(
                handler.node() + " " + handler.type(),
                _ -> new Entry(new Label(), handler.type(), handler.node()));
        out.visitTryCatchBlock(range.start(), range.end(), entry.label(), handler.type());
      }
    }
    return entries.values();
  }

  // A record's own equals would cost a bootstrap at each app start.
  private static boolean same(List<TypeFlow.Handler> a, List<TypeFlow.Handler> b) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = a.get(i).node() == b.get(i).node() && Objects.equals(a.get(i).type(), b.get(i).type());
    }
    return same;
  }
}
