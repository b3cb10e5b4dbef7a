package dev.morula.webview;

/** Sees to it that a page at rest shows its last picture, and none from before. */
final class LastPicture {
  /** A picture that claims to be older than this tells that the host's clock was set back. */
  private static final double LONGEST_ENCODING_SECONDS = 5;

  /** The first version of the engine that was seen to obey {@code sendLastFrame}. */
  private static final int SENDS_LAST_FRAME = 156;

  /** An older one leaves out what is drawn while so many pictures are on their way. */
  private static final int MOST_IN_FLIGHT = 3;

  private static final long REST_MILLIS = 200;

  private final Provider provider;
  private final boolean mayBeLeftOut = UserAgent.majorVersion() < SENDS_LAST_FRAME;
  private double newest;
  private int sinceRest;

  LastPicture(Provider provider) {
    this.provider = provider;
  }

  /**
   * Returns false for a picture that has been overtaken: the engine encodes several at once, and
   * sends each when it is done.
   */
  synchronized boolean admits(Json picture) {
    if (mayBeLeftOut && ++sinceRest >= MOST_IN_FLIGHT) {
      provider.handler.removeCallbacksAndMessages(this);
      provider.handler.postDelayed(this::askAgain, this, REST_MILLIS);
    }
    double taken = picture.get("metadata").number("timestamp");
    if (taken < newest && taken > newest - LONGEST_ENCODING_SECONDS) {
      return false;
    }
    newest = taken;
    return true;
  }

  private void askAgain() {
    synchronized (this) {
      sinceRest = 0;
    }
    provider.screencast.restart();
  }
}
