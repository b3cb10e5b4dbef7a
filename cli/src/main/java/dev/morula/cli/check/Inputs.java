package dev.morula.cli.check;

import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes up what is typed into a field, by its input type, and else by what it is called. */
record Inputs(long seed) {
  // Of Android's InputType.
  private static final int MASK_CLASS = 0xf;
  private static final int MASK_VARIATION = 0xff0;
  private static final int CLASS_NUMBER = 2;
  private static final int CLASS_PHONE = 3;
  private static final int CLASS_DATETIME = 4;
  private static final int NUMBER_FLAG_DECIMAL = 0x2000;
  private static final int NUMBER_VARIATION_PASSWORD = 0x10;
  private static final int DATETIME_VARIATION_TIME = 0x20;
  private static final int TEXT_VARIATION_URI = 0x10;
  private static final Set<Integer> TEXT_VARIATIONS_EMAIL = Set.of(0x20, 0xd0);
  private static final Set<Integer> TEXT_VARIATIONS_PASSWORD = Set.of(0x80, 0x90, 0xe0);

  // These are set aside for examples, so an app that uses them reaches nobody.
  private static final String PHONE = "2025550142";
  private static final String HOST = "morula.invalid";

  /** It is the same everywhere, since a form may ask for it twice. */
  private static final String PASSWORD = "Morula-check-42";

  /** The same field always gets the same, and two fields of a screen seldom do. */
  String suiting(int inputType, String name, String key) {
    int number = new Random(seed * 31 + key.hashCode()).nextInt(100, 1000);
    int variation = inputType & MASK_VARIATION;
    return switch (inputType & MASK_CLASS) {
      // A small number is in range as a day, a month, an hour or a count.
      case CLASS_NUMBER ->
          variation == NUMBER_VARIATION_PASSWORD
              ? "2580"
              : (2 + number % 8) + ((inputType & NUMBER_FLAG_DECIMAL) == 0 ? "" : ".5");
      case CLASS_PHONE -> PHONE;
      case CLASS_DATETIME -> variation == DATETIME_VARIATION_TIME ? "10:30" : "10/10/2020";
      default -> text(variation, name.toLowerCase(Locale.ROOT), number);
    };
  }

  private static String text(int variation, String name, int number) {
    if (TEXT_VARIATIONS_PASSWORD.contains(variation)) {
      return PASSWORD;
    } else if (TEXT_VARIATIONS_EMAIL.contains(variation) || has(name, "e-?mail")) {
      return "ada" + number + "@" + HOST;
    } else if (variation == TEXT_VARIATION_URI || has(name, "url|link|website")) {
      return "https://" + HOST + "/" + number;
    } else if (has(name, "phone")) {
      return PHONE;
    }
    return has(name, "amount|price|number|quantity|age|port")
        ? Integer.toString(number)
        : "Morula" + number;
  }

  private static boolean has(String name, String words) {
    return Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])").matcher(name).find();
  }
}
