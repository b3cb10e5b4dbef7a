package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** C's {@code printf}, for the command of that name and for awk. */
public final class Printf {
  private static final Pattern FIELD =
      Pattern.compile("%([-+ #0]*)(\\*|\\d{0,7})(?:\\.(\\*|\\d{0,3}))?[hl]*(.?)", Pattern.DOTALL);

  /** Hands out the arguments, one a call. */
  public interface Values {
    String text() throws IOException;

    Number number() throws IOException;

    String character() throws IOException;
  }

  private Printf() {}

  /** {@code plain} turns the text between the fields into bytes. */
  public static byte[] format(String format, Values values, Function<String, byte[]> plain)
      throws IOException {
    var out = new ByteArrayOutputStream();
    int done = 0;
    for (Matcher field = FIELD.matcher(format); field.find(); done = field.end()) {
      out.writeBytes(plain.apply(format.substring(done, field.start())));
      out.writeBytes(fill(field, values).getBytes(UTF_8));
      Held.checkText("the output", out.size());
    }
    out.writeBytes(plain.apply(format.substring(done)));
    return out.toByteArray();
  }

  private static String fill(MatchResult field, Values values) throws IOException {
    String flags = field.group(1);
    int width = size(field.group(2), values);
    int precision = field.group(3) == null ? -1 : Math.min(size(field.group(3), values), 999);
    String kind = field.group(4);
    String text =
        switch (kind) {
          case "%" -> "%";
          case "c" -> values.character();
          case "s", "b" -> {
            String whole = kind.equals("b") ? Escapes.expand(values.text()) : values.text();
            yield precision < 0 ? whole : whole.substring(0, Math.min(precision, whole.length()));
          }
          case "d", "i", "u", "o", "x", "X" ->
              integer(values.number().longValue(), kind, precision, flags);
          case "e", "E", "f", "F", "g", "G" ->
              real(values.number().doubleValue(), kind, precision < 0 ? 6 : precision);
          default -> throw new IOException("bad format " + field.group());
        };
    boolean numeric = !"%csb".contains(kind);
    if (numeric && !text.startsWith("-")) {
      text = (flags.contains("+") ? "+" : flags.contains(" ") ? " " : "") + text;
    }
    int missing = Math.max(0, Math.abs(width) - text.length());
    if (flags.contains("-") || width < 0) {
      return text + " ".repeat(missing);
    }
    return numeric && flags.contains("0")
        ? text.replaceFirst(
            "^[-+ ]?(0[xX])?", "$0" + "0".repeat(missing).replaceFirst("^0", "\\\\0"))
        : " ".repeat(missing) + text;
  }

  private static int size(String given, Values values) throws IOException {
    return given.equals("*")
        ? Math.clamp(values.number().longValue(), -9_999_999, 9_999_999)
        : Integer.parseInt("0" + given);
  }

  private static String integer(long value, String kind, int precision, String flags) {
    boolean negative = value < 0 && "di".contains(kind);
    String digits =
        Long.toUnsignedString(
            negative ? -value : value, kind.equals("o") ? 8 : kind.equalsIgnoreCase("x") ? 16 : 10);
    String base =
        !flags.contains("#") ? "" : kind.equals("o") ? "0" : kind.equalsIgnoreCase("x") ? "0x" : "";
    String text =
        (negative ? "-" : base) + "0".repeat(Math.max(0, precision - digits.length())) + digits;
    return kind.equals("X") ? text.toUpperCase(Locale.ROOT) : text;
  }

  /** Java rounds a half up and keeps the last zeros of {@code %g}; C does neither. */
  private static String real(double value, String kind, int precision) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
    }
    var exact = new BigDecimal(value);
    if (kind.equalsIgnoreCase("f")) {
      return exact.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
    }
    boolean general = kind.equalsIgnoreCase("g");
    int digits = general ? Math.max(precision, 1) : precision + 1;
    BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    if (general && exponent >= -4 && exponent < digits) {
      return rounded.stripTrailingZeros().toPlainString();
    }
    BigDecimal mantissa = rounded.movePointLeft(exponent);
    return String.format(
        Locale.ROOT,
        "%s%s%+03d",
        (general
                ? mantissa.stripTrailingZeros()
                : mantissa.setScale(precision, RoundingMode.HALF_EVEN))
            .toPlainString(),
        Character.isUpperCase(kind.charAt(0)) ? "E" : "e",
        exponent);
  }
}
