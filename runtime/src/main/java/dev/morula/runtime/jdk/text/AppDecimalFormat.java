package dev.morula.runtime.jdk.text;

import static java.util.Objects.requireNonNull;

import com.android.icu.text.CompatibleDecimalFormatFactory;
import dev.morula.runtime.link.ServesApps;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.util.Currency;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an app gets for a {@link DecimalFormat}: ICU's, with its patterns and its rounding of a
 * double as it is written.
 *
 * <p>The JDK's own state is kept in step, because its final methods use that when the JDK itself
 * calls them.
 */
@ServesApps(value = DecimalFormat.class, as = ServesApps.Role.SUBCLASS)
@SuppressWarnings({"serial", "EnumOrdinal"})
public class AppDecimalFormat extends DecimalFormat {
  /** Null only while the JDK reads a pattern. */
  private android.icu.text.@Nullable DecimalFormat icu;

  public AppDecimalFormat() {
    this(
        AppNumberFormats.patternOf(
            android.icu.text.NumberFormat.NUMBERSTYLE, Locale.getDefault(Locale.Category.FORMAT)));
  }

  public AppDecimalFormat(String pattern) {
    this(pattern, DecimalFormatSymbols.getInstance());
  }

  public AppDecimalFormat(String pattern, DecimalFormatSymbols symbols) {
    super("0", symbols);
    icu =
        CompatibleDecimalFormatFactory.create(requireNonNull(pattern), IcuNumbers.symbols(symbols));
    followPattern();
  }

  final android.icu.text.DecimalFormat icu() {
    return requireNonNull(icu);
  }

  private void change(Consumer<android.icu.text.DecimalFormat> change) {
    if (icu != null) {
      change.accept(icu);
    }
  }

  private void followPattern() {
    android.icu.text.DecimalFormat own = icu();
    icu = null;
    try {
      super.applyPattern(own.toPattern());
    } catch (IllegalArgumentException onlyIcuKnowsIt) {
      super.applyPattern("0.###");
    } finally {
      icu = own;
    }
  }

  @Override
  public StringBuffer format(double number, StringBuffer out, FieldPosition field) {
    return IcuNumbers.format(icu(), number, out, field);
  }

  @Override
  public StringBuffer format(long number, StringBuffer out, FieldPosition field) {
    return IcuNumbers.format(icu(), number, out, field);
  }

  @Override
  public @Nullable Number parse(String text, ParsePosition position) {
    return position.getIndex() < 0 || position.getIndex() >= text.length()
        ? null
        : IcuNumbers.toJdk(icu().parse(text, position), this);
  }

  @Override
  public void applyPattern(String pattern) {
    icu().applyPattern(requireNonNull(pattern));
    followPattern();
  }

  @Override
  public void applyLocalizedPattern(String pattern) {
    icu().applyLocalizedPattern(requireNonNull(pattern));
    followPattern();
  }

  @Override
  public String toPattern() {
    return icu().toPattern();
  }

  @Override
  public String toLocalizedPattern() {
    return icu().toLocalizedPattern();
  }

  @Override
  public void setDecimalFormatSymbols(@Nullable DecimalFormatSymbols symbols) {
    if (symbols != null) {
      super.setDecimalFormatSymbols(symbols);
      change(it -> it.setDecimalFormatSymbols(IcuNumbers.symbols(symbols)));
    }
  }

  /** It also takes back a symbol that was set by hand. */
  @Override
  public void setCurrency(Currency currency) {
    DecimalFormatSymbols symbols = getDecimalFormatSymbols();
    symbols.setCurrency(currency);
    symbols.setCurrencySymbol(currency.getSymbol(symbols.getLocale()));
    setDecimalFormatSymbols(symbols);
  }

  @Override
  public void setPositivePrefix(String value) {
    super.setPositivePrefix(value);
    change(it -> it.setPositivePrefix(value));
  }

  @Override
  public void setPositiveSuffix(String value) {
    super.setPositiveSuffix(value);
    change(it -> it.setPositiveSuffix(value));
  }

  @Override
  public void setNegativePrefix(String value) {
    super.setNegativePrefix(value);
    change(it -> it.setNegativePrefix(value));
  }

  @Override
  public void setNegativeSuffix(String value) {
    super.setNegativeSuffix(value);
    change(it -> it.setNegativeSuffix(value));
  }

  @Override
  public void setMultiplier(int value) {
    super.setMultiplier(value);
    change(it -> it.setMultiplier(value));
  }

  @Override
  public void setGroupingSize(int value) {
    super.setGroupingSize(value);
    change(it -> it.setGroupingSize(value));
  }

  @Override
  public void setGroupingUsed(boolean value) {
    super.setGroupingUsed(value);
    change(it -> it.setGroupingUsed(value));
  }

  @Override
  public void setDecimalSeparatorAlwaysShown(boolean value) {
    super.setDecimalSeparatorAlwaysShown(value);
    change(it -> it.setDecimalSeparatorAlwaysShown(value));
  }

  @Override
  public void setParseBigDecimal(boolean value) {
    super.setParseBigDecimal(value);
    change(it -> it.setParseBigDecimal(value));
  }

  @Override
  public void setParseIntegerOnly(boolean value) {
    super.setParseIntegerOnly(value);
    change(it -> it.setParseIntegerOnly(value));
  }

  @Override
  public void setRoundingMode(RoundingMode value) {
    super.setRoundingMode(value);
    change(it -> it.setRoundingMode(value.ordinal()));
  }

  @Override
  public void setMaximumIntegerDigits(int value) {
    super.setMaximumIntegerDigits(value);
    change(this::followDigits);
  }

  @Override
  public void setMinimumIntegerDigits(int value) {
    super.setMinimumIntegerDigits(value);
    change(this::followDigits);
  }

  @Override
  public void setMaximumFractionDigits(int value) {
    super.setMaximumFractionDigits(value);
    change(this::followDigits);
  }

  @Override
  public void setMinimumFractionDigits(int value) {
    super.setMinimumFractionDigits(value);
    change(this::followDigits);
  }

  /** Setting one limit may move another. */
  private void followDigits(android.icu.text.DecimalFormat own) {
    own.setMaximumIntegerDigits(getMaximumIntegerDigits());
    own.setMinimumIntegerDigits(getMinimumIntegerDigits());
    own.setMaximumFractionDigits(getMaximumFractionDigits());
    own.setMinimumFractionDigits(getMinimumFractionDigits());
  }

  @Override
  public Object clone() {
    var copy = (AppDecimalFormat) super.clone();
    copy.icu = (android.icu.text.DecimalFormat) icu().clone();
    return copy;
  }
}
