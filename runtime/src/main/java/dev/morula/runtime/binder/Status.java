package dev.morula.runtime.binder;

/** What a reply says of its call. */
final class Status {
  static final int OK = 0;

  /** {@code onTransact} returned false. */
  static final int UNKNOWN_TRANSACTION = 1;

  static final int DEAD_OBJECT = 2;
  static final int REPLY_TOO_LARGE = 3;

  private Status() {}
}
