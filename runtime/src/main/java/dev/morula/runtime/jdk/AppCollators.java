package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.link.Unsupported;
import java.text.CollationElementIterator;
import java.text.CollationKey;
import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A locale's order of strings, which is ICU's. The JDK's ignores spaces and hyphens. */
@ServesApps(Collator.class)
public final class AppCollators {
  private AppCollators() {}

  public static Collator getInstance() throws ParseException {
    return getInstance(Locale.getDefault());
  }

  public static Collator getInstance(Locale locale) throws ParseException {
    return new Icu(android.icu.text.Collator.getInstance(locale).freeze());
  }

  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // A frozen collator is thread-safe.
  private static final class Icu extends RuleBasedCollator {
    private volatile android.icu.text.Collator icu;

    /** The JDK's constructor sets a strength of its own. */
    private final boolean built;

    Icu(android.icu.text.Collator icu) throws ParseException {
      super("<a");
      this.icu = icu;
      built = true;
    }

    @Override
    public int compare(String one, String other) {
      return icu.compare(one, other);
    }

    @Override
    public @Nullable CollationKey getCollationKey(@Nullable String text) {
      return text == null ? null : new Key(text, icu.getCollationKey(text));
    }

    @Override
    public int getStrength() {
      return Math.min(icu.getStrength(), IDENTICAL);
    }

    @Override
    public void setStrength(int strength) {
      super.setStrength(strength);
      if (!built) {
        return;
      }
      android.icu.text.Collator next = icu.cloneAsThawed();
      next.setStrength(strength == IDENTICAL ? android.icu.text.Collator.IDENTICAL : strength);
      icu = next.freeze();
    }

    @Override
    public void setDecomposition(int mode) {
      if (mode != NO_DECOMPOSITION && mode != CANONICAL_DECOMPOSITION) {
        throw new IllegalArgumentException("Bad mode: " + mode);
      }
      super.setDecomposition(mode);
      if (!built) {
        return;
      }
      android.icu.text.Collator next = icu.cloneAsThawed();
      next.setDecomposition(
          mode == NO_DECOMPOSITION
              ? android.icu.text.Collator.NO_DECOMPOSITION
              : android.icu.text.Collator.CANONICAL_DECOMPOSITION);
      icu = next.freeze();
    }

    @Override
    public String getRules() {
      return ((android.icu.text.RuleBasedCollator) icu).getRules();
    }

    @Override
    public CollationElementIterator getCollationElementIterator(String text) {
      throw Unsupported.of("a locale's CollationElementIterator");
    }

    @Override
    public Object clone() {
      try {
        return new Icu(icu);
      } catch (ParseException e) {
        throw new LinkageError("The JDK has read this rule before", e);
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Icu that && icu.equals(that.icu);
    }

    @Override
    public int hashCode() {
      return icu.hashCode();
    }
  }

  private static final class Key extends CollationKey {
    private final android.icu.text.CollationKey icu;

    Key(String text, android.icu.text.CollationKey icu) {
      super(text);
      this.icu = icu;
    }

    @Override
    public int compareTo(CollationKey other) {
      return icu.compareTo(((Key) other).icu);
    }

    @Override
    public byte[] toByteArray() {
      return icu.toByteArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && icu.equals(that.icu);
    }

    @Override
    public int hashCode() {
      return icu.hashCode();
    }
  }
}
