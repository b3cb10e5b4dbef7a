package dev.morula.runtime.jdk.text;

import static java.util.Objects.requireNonNull;

import dev.morula.runtime.link.ServesApps;
import java.text.CharacterIterator;
import java.text.CollationElementIterator;
import java.text.CollationKey;
import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an app gets for a {@link RuleBasedCollator}: ICU's, with ICU's syntax for rules. */
@ServesApps(value = RuleBasedCollator.class, as = ServesApps.Role.SUBCLASS)
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // A frozen collator is thread-safe.
public class AppRuleBasedCollator extends RuleBasedCollator {
  private final Locale locale;
  private volatile android.icu.text.Collator icu;

  /** The JDK's constructor sets a strength of its own. */
  private final boolean built;

  public AppRuleBasedCollator(String rules) throws ParseException {
    this(Locale.ROOT, compile(rules));
  }

  AppRuleBasedCollator(Locale locale, android.icu.text.Collator icu) throws ParseException {
    super("<a");
    this.locale = locale;
    this.icu = icu;
    super.setDecomposition(NO_DECOMPOSITION);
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
    return jdk().getCollationElementIterator(text);
  }

  @Override
  public CollationElementIterator getCollationElementIterator(CharacterIterator text) {
    return jdk().getCollationElementIterator(text);
  }

  /** Only the JDK can make an iterator of its final class. */
  private RuleBasedCollator jdk() {
    return (RuleBasedCollator) Collator.getInstance(locale);
  }

  @Override
  public Object clone() {
    return AppCollators.wrap(locale, icu);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AppRuleBasedCollator that && icu.equals(that.icu);
  }

  @Override
  public int hashCode() {
    return icu.hashCode();
  }

  private static android.icu.text.Collator compile(String rules) throws ParseException {
    requireNonNull(rules, "rules == null");
    try {
      return new android.icu.text.RuleBasedCollator(rules).freeze();
    } catch (Exception e) {
      var failure = new ParseException(e.getMessage(), -1);
      failure.initCause(e);
      throw failure;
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
