package dev.morula.server.windows.keyguard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.Loop;
import dev.morula.server.core.StateFile;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The PIN, kept as a salted hash, and whether there is a lock screen without one. Thread-safe. */
public final class LockSettings {
  // AOSP's LockPatternUtils and Gatekeeper have these.
  static final int MIN_PIN_LENGTH = 4;
  static final int ATTEMPTS_BEFORE_TIMEOUT = 5;
  static final Duration TIMEOUT = Duration.ofSeconds(30);

  private static final String DISABLED = "lockscreen.disabled";
  private static final String SALT = "pin.salt";
  private static final String HASH = "pin.hash";
  private static final int ITERATIONS = 1000;

  /** The answer to a PIN. */
  sealed interface Verdict {
    record Right() implements Verdict {}

    record Wrong() implements Verdict {}

    record Throttled(Duration remaining) implements Verdict {}
  }

  private final StateFile file;
  private final Loop loop;
  private final Runnable onVerified;

  @GuardedBy("this")
  private int failures;

  @GuardedBy("this")
  private Duration nextAttempt = Duration.ZERO;

  LockSettings(StateFile file, Loop loop, Runnable onVerified) {
    this.file = file;
    this.loop = loop;
    this.onVerified = onVerified;
  }

  public boolean isSecure() {
    return file.values().containsKey(HASH);
  }

  boolean isDisabled() {
    return !isSecure() && Boolean.parseBoolean(file.values().getOrDefault(DISABLED, "true"));
  }

  void setDisabled(boolean disabled) {
    file.edit(values -> values.put(DISABLED, Boolean.toString(disabled)));
  }

  void setPin(String pin) {
    if (!pin.matches("\\d{" + MIN_PIN_LENGTH + ",}")) {
      throw new IllegalArgumentException(
          "A PIN has at least " + MIN_PIN_LENGTH + " digits, and nothing else");
    }
    String salt = UUID.randomUUID().toString();
    file.edit(values -> values.putAll(Map.of(SALT, salt, HASH, hash(pin, salt))));
  }

  void clearPin() {
    file.edit(values -> values.keySet().removeAll(Set.of(SALT, HASH)));
  }

  Verdict verify(String pin) {
    Verdict verdict = judge(pin);
    if (verdict instanceof Verdict.Right) {
      onVerified.run();
    }
    return verdict;
  }

  private synchronized Verdict judge(String pin) {
    Duration remaining = nextAttempt.minus(loop.now());
    if (remaining.isPositive()) {
      return new Verdict.Throttled(remaining);
    }
    Map<String, String> stored = file.values();
    String salt = stored.get(SALT);
    if (salt == null ? pin.isEmpty() : hash(pin, salt).equals(stored.get(HASH))) {
      failures = 0;
      return new Verdict.Right();
    }
    if (++failures % ATTEMPTS_BEFORE_TIMEOUT != 0) {
      return new Verdict.Wrong();
    }
    nextAttempt = loop.now().plus(TIMEOUT);
    return new Verdict.Throttled(TIMEOUT);
  }

  private static String hash(String pin, String salt) {
    try {
      var input =
          new javax.crypto.spec.PBEKeySpec(
              pin.toCharArray(), salt.getBytes(UTF_8), ITERATIONS, 256);
      return HexFormat.of()
          .formatHex(
              javax.crypto.SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                  .generateSecret(input)
                  .getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JDK cannot hash a PIN", e);
    }
  }
}
