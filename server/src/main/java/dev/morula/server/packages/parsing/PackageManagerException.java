package dev.morula.server.packages.parsing;

import android.content.pm.PackageManager;
import android.content.pm.parsing.result.ParseResult;
import org.jspecify.annotations.Nullable;

/** A refusal, with one of {@code PackageManager}'s {@code INSTALL_*} codes. */
public final class PackageManagerException extends Exception {
  private static final long serialVersionUID = 1;

  private final int code;

  /** The message reads as {@code pm} prints it: the code's name, and the cause. */
  public PackageManagerException(int code, @Nullable String cause) {
    super(PackageManager.installStatusToString(code, cause));
    this.code = code;
  }

  public int code() {
    return code;
  }

  public static <T> T resultOf(ParseResult<T> result) throws PackageManagerException {
    if (result.isError()) {
      Exception detail = result.getException();
      String cause =
          detail == null || detail.getMessage() == null ? "" : ": " + detail.getMessage();
      throw new PackageManagerException(result.getErrorCode(), result.getErrorMessage() + cause);
    }
    return result.getResult();
  }
}
