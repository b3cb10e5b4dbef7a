package dev.morula.runtime.jdk.security;

import dev.morula.runtime.link.ServesApps;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.security.auth.x500.X500Principal;
import org.jspecify.annotations.Nullable;

/** Android takes a quotation mark inside a name's value as text. */
public final class AppPrincipals {
  private static final Pattern VALUE =
      Pattern.compile("=\\s*(\"(?:\\\\.|[^\"\\\\])*\"|(?:\\\\.|[^,+;\\\\])*)");

  private AppPrincipals() {}

  @ServesApps(value = X500Principal.class, as = ServesApps.Role.ARGUMENT)
  public static @Nullable String escaped(@Nullable String name) {
    return name == null || !name.contains("\"")
        ? name
        : VALUE
            .matcher(name)
            .replaceAll(
                value ->
                    Matcher.quoteReplacement(
                        value.group(1).startsWith("\"")
                            ? value.group()
                            : value.group().replaceAll("(?<!\\\\)\"", "\\\\\"")));
  }
}
