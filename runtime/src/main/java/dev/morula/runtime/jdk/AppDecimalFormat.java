package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;

/**
 * What an app gets for a {@link DecimalFormat}. ICU rounds a double as it is written, and the JDK
 * as it is stored: 1.005 is a tie only for ICU.
 */
@ServesApps(value = DecimalFormat.class, as = ServesApps.Role.SUBCLASS)
@SuppressWarnings("serial")
public class AppDecimalFormat extends DecimalFormat {
  public AppDecimalFormat() {}

  public AppDecimalFormat(String pattern) {
    super(pattern);
  }

  public AppDecimalFormat(String pattern, DecimalFormatSymbols symbols) {
    super(pattern, symbols);
  }

  @Override
  public StringBuffer format(double number, StringBuffer out, FieldPosition field) {
    return Double.isFinite(number) && number != 0
        ? format((Object) BigDecimal.valueOf(number), out, field)
        : super.format(number, out, field);
  }
}
