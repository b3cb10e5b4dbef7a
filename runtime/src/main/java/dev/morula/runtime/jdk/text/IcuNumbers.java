package dev.morula.runtime.jdk.text;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.Format;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries symbols, fields and numbers between the JDK's types and ICU's. */
final class IcuNumbers {
  private static final Map<Format.Field, Format.Field> FIELDS =
      Map.ofEntries(
          Map.entry(NumberFormat.Field.CURRENCY, android.icu.text.NumberFormat.Field.CURRENCY),
          Map.entry(
              NumberFormat.Field.DECIMAL_SEPARATOR,
              android.icu.text.NumberFormat.Field.DECIMAL_SEPARATOR),
          Map.entry(NumberFormat.Field.EXPONENT, android.icu.text.NumberFormat.Field.EXPONENT),
          Map.entry(
              NumberFormat.Field.EXPONENT_SIGN, android.icu.text.NumberFormat.Field.EXPONENT_SIGN),
          Map.entry(
              NumberFormat.Field.EXPONENT_SYMBOL,
              android.icu.text.NumberFormat.Field.EXPONENT_SYMBOL),
          Map.entry(NumberFormat.Field.FRACTION, android.icu.text.NumberFormat.Field.FRACTION),
          Map.entry(
              NumberFormat.Field.GROUPING_SEPARATOR,
              android.icu.text.NumberFormat.Field.GROUPING_SEPARATOR),
          Map.entry(NumberFormat.Field.INTEGER, android.icu.text.NumberFormat.Field.INTEGER),
          Map.entry(NumberFormat.Field.PERCENT, android.icu.text.NumberFormat.Field.PERCENT),
          Map.entry(NumberFormat.Field.PERMILLE, android.icu.text.NumberFormat.Field.PERMILLE),
          Map.entry(NumberFormat.Field.SIGN, android.icu.text.NumberFormat.Field.SIGN));

  private IcuNumbers() {}

  static android.icu.text.DecimalFormatSymbols symbols(DecimalFormatSymbols jdk) {
    var icu = new android.icu.text.DecimalFormatSymbols(jdk.getLocale());
    Currency currency = jdk.getCurrency();
    if (currency != null) {
      icu.setCurrency(android.icu.util.Currency.fromJavaCurrency(currency));
    }
    icu.setCurrencySymbol(jdk.getCurrencySymbol());
    icu.setInternationalCurrencySymbol(jdk.getInternationalCurrencySymbol());
    icu.setZeroDigit(jdk.getZeroDigit());
    icu.setDigit(jdk.getDigit());
    icu.setDecimalSeparator(jdk.getDecimalSeparator());
    icu.setMonetaryDecimalSeparator(jdk.getMonetaryDecimalSeparator());
    icu.setGroupingSeparator(jdk.getGroupingSeparator());
    icu.setMonetaryGroupingSeparator(jdk.getMonetaryGroupingSeparator());
    icu.setPatternSeparator(jdk.getPatternSeparator());
    icu.setPercent(jdk.getPercent());
    icu.setPerMill(jdk.getPerMill());
    icu.setMinusSign(jdk.getMinusSign());
    icu.setExponentSeparator(jdk.getExponentSeparator());
    icu.setInfinity(jdk.getInfinity());
    icu.setNaN(jdk.getNaN());
    // java.text puts no space between a currency's code and the number.
    for (boolean before : List.of(true, false)) {
      icu.setPatternForCurrencySpacing(
          android.icu.text.DecimalFormatSymbols.CURRENCY_SPC_INSERT, before, "");
    }
    return icu;
  }

  static StringBuffer format(
      android.icu.text.DecimalFormat icu, Object number, StringBuffer out, FieldPosition field) {
    Format.Field attribute = field.getFieldAttribute();
    FieldPosition asked =
        attribute == null ? field : new FieldPosition(FIELDS.getOrDefault(attribute, attribute));
    icu.format(number, out, asked);
    field.setBeginIndex(asked.getBeginIndex());
    field.setEndIndex(asked.getEndIndex());
    return out;
  }

  /** What ICU has read, in the type that {@code format} promises. */
  static @Nullable Number toJdk(@Nullable Number read, DecimalFormat format) {
    return switch (read) {
      case null -> null;
      case Double value when !Double.isFinite(value) -> value;
      case Number value when format.isParseBigDecimal() -> new BigDecimal(value.toString());
      case Long value -> value;
      case Number value when format.isParseIntegerOnly() && value.doubleValue() == 0 -> 0L;
      default -> read.doubleValue();
    };
  }
}
