package dev.morula.image.link;

/** Our declarations do not fit the framework. */
final class LinkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LinkException(String message) {
    super(message);
  }
}
