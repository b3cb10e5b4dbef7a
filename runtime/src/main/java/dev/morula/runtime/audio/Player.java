package dev.morula.runtime.audio;

import static java.util.Objects.requireNonNull;

import android.media.AudioManager;
import android.media.MediaPlayer;
import android.media.PlaybackParams;
import android.media.SyncParams;
import android.util.Log;
import dev.morula.runtime.codec.Bytes;
import dev.morula.runtime.codec.MediaInfo;
import dev.morula.runtime.codec.Sources;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.video.VideoOutput;
import dev.morula.runtime.video.VideoPlayback;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state machine of a {@code MediaPlayer}. Positions are in milliseconds. */
final class Player implements VideoPlayback.Host {
  private enum State {
    IDLE,
    INITIALIZED,
    PREPARING,
    PREPARED,
    STARTED,
    PAUSED,
    STOPPED,
    COMPLETED,
    ERROR
  }

  private static final String TAG = "MediaPlayerNative";
  private static final Set<State> READY =
      EnumSet.of(State.PREPARED, State.STARTED, State.PAUSED, State.COMPLETED);

  // MediaPlayer's private constants.
  private static final int MEDIA_PREPARED = 1;
  private static final int MEDIA_PLAYBACK_COMPLETE = 2;
  private static final int MEDIA_BUFFERING_UPDATE = 3;
  private static final int MEDIA_SEEK_COMPLETE = 4;
  private static final int MEDIA_SET_VIDEO_SIZE = 5;
  private static final int MEDIA_STARTED = 6;
  private static final int MEDIA_PAUSED = 7;
  private static final int MEDIA_STOPPED = 8;
  private static final int MEDIA_NOTIFY_TIME = 98;
  private static final int MEDIA_ERROR = 100;
  private static final int MEDIA_INFO = 200;
  static final int INVALID_OPERATION = -38;

  final VolumeShapers shapers = new VolumeShapers();

  private final Events events;
  private final Playhead head = new Playhead();
  private final Alarm end = new Alarm(this::reachEnd);
  private final Alarm mediaTime;
  private State state = State.IDLE;
  private @Nullable Bytes source;
  private @Nullable CompletableFuture<MediaInfo> preparation;
  private @Nullable MediaInfo media;
  private @Nullable Player next;
  private PlaybackParams params = defaultParams();
  private SyncParams sync = new SyncParams().allowDefaults();
  private boolean looping;
  private @Nullable BufferQueue surface;
  private @Nullable VideoPlayback playback;
  private int scalingMode;

  /** Whether the app waits for the playback to end a seek. */
  private boolean seeking;

  private boolean hasRendered;
  private int streamType = AudioManager.STREAM_MUSIC;
  private int session;

  Player(Events events, int session) {
    this.events = events;
    this.session = AudioDevices.sessionOrNew(session);
    mediaTime = new Alarm(() -> events.post(MEDIA_NOTIFY_TIME, 0, 0));
  }

  static PlaybackParams defaultParams() {
    return new PlaybackParams()
        .setSpeed(1)
        .setPitch(1)
        .setAudioFallbackMode(PlaybackParams.AUDIO_FALLBACK_MODE_FAIL)
        .setAudioStretchMode(PlaybackParams.AUDIO_STRETCH_MODE_DEFAULT);
  }

  /** The parameters with those that {@code change} has set. A getter throws for one that is not. */
  static PlaybackParams merge(PlaybackParams old, PlaybackParams change) {
    float speed = valueOr(change::getSpeed, old.getSpeed());
    float pitch = valueOr(change::getPitch, old.getPitch());
    if (speed < 0 || speed > 20 || pitch <= 0) {
      throw new IllegalArgumentException("arguments out of range");
    }
    return defaultParams()
        .setSpeed(speed)
        .setPitch(pitch)
        .setAudioFallbackMode(valueOr(change::getAudioFallbackMode, old.getAudioFallbackMode()));
  }

  private static <T> T valueOr(Supplier<T> getter, T fallback) {
    try {
      return getter.get();
    } catch (IllegalStateException notSet) {
      return fallback;
    }
  }

  synchronized void setSource(String call, Sources.Reading<Bytes> opener) throws IOException {
    require(state == State.IDLE || state == State.ERROR, call);
    reset(looping);
    try {
      source = opener.run();
    } catch (IOException e) {
      throw new IOException(call + " failed.: status=0x80000000", e);
    }
    state = State.INITIALIZED;
  }

  synchronized void setSurface(@Nullable BufferQueue queue) {
    if (Objects.equals(queue, surface)) {
      return;
    }
    endPlayback();
    surface = queue;
    if (state == State.STARTED || state == State.PAUSED) {
      showVideo();
    }
  }

  synchronized void setScalingMode(int mode) {
    scalingMode = mode;
    if (playback != null) {
      playback.output.setScalingMode(mode);
    }
  }

  /** Pictures are decoded only while there is a surface for them. */
  private void showVideo() {
    if (playback == null && surface != null && !video().mimeType().isEmpty()) {
      playback = new VideoPlayback(new VideoOutput(surface, video().rotation()), this);
      playback.output.setScalingMode(scalingMode);
      playback.start(requireNonNull(source));
    }
  }

  private void endPlayback() {
    if (playback != null) {
      playback.close();
      playback = null;
    }
    if (seeking && READY.contains(state)) {
      events.post(MEDIA_SEEK_COMPLETE, 0, 0);
    }
    seeking = false;
  }

  @Override
  public synchronized VideoPlayback.Clock clock() {
    return new VideoPlayback.Clock(
        Math.round(position() * 1000), state == State.STARTED ? params.getSpeed() : 0);
  }

  @Override
  public synchronized void onPicture(VideoPlayback from) {
    if (from.equals(playback) && state == State.STARTED && !hasRendered) {
      hasRendered = true;
      events.post(MEDIA_INFO, MediaPlayer.MEDIA_INFO_VIDEO_RENDERING_START, 0);
    }
  }

  @Override
  public synchronized void onSeek(VideoPlayback from, long micros) {
    if (from.equals(playback) && !from.hasSeekWaiting()) {
      seeking = false;
      run(micros / 1000.0);
      events.post(MEDIA_SEEK_COMPLETE, 0, 0);
    }
  }

  @Override
  public synchronized void onError(VideoPlayback from, Exception cause) {
    if (from.equals(playback)) {
      Log.e(TAG, "Cannot play the video: " + cause);
      halt(State.ERROR);
      events.post(
          MEDIA_ERROR,
          MediaPlayer.MEDIA_ERROR_UNKNOWN,
          cause instanceof MediaInfo.Malformed
              ? MediaPlayer.MEDIA_ERROR_MALFORMED
              : MediaPlayer.MEDIA_ERROR_IO);
    }
  }

  void prepare() throws IOException {
    CompletableFuture<MediaInfo> probe = beginPreparing();
    try {
      finishPreparing(probe);
    } catch (IOException e) {
      throw new IOException("Prepare failed.: status=0x1", e);
    }
  }

  void prepareAsync() {
    CompletableFuture<MediaInfo> probe = beginPreparing();
    var _ =
        probe.whenComplete(
            (_, _) -> {
              try {
                finishPreparing(probe);
              } catch (IOException | UnsupportedOperationException e) {
                Log.e(TAG, "Cannot prepare: " + e.getMessage());
                events.post(
                    MEDIA_ERROR,
                    MediaPlayer.MEDIA_ERROR_UNKNOWN,
                    e instanceof IOException
                        ? MediaPlayer.MEDIA_ERROR_SYSTEM
                        : MediaPlayer.MEDIA_ERROR_UNSUPPORTED);
              }
            });
  }

  private synchronized CompletableFuture<MediaInfo> beginPreparing() {
    require(state == State.INITIALIZED || state == State.STOPPED, "prepareAsync");
    state = State.PREPARING;
    preparation =
        media != null
            ? CompletableFuture.completedFuture(media)
            : Sources.probe(requireNonNull(source));
    return preparation;
  }

  /** Does nothing if the player has been reset meanwhile. */
  @SuppressWarnings("ReferenceEquality")
  private void finishPreparing(CompletableFuture<MediaInfo> probe) throws IOException {
    probe.exceptionally(_ -> null).join();
    synchronized (this) {
      if (preparation != probe || state != State.PREPARING) {
        return;
      }
      state = State.ERROR;
      MediaInfo file = Sources.await(probe);
      hasRendered = false;
      media = file;
      state = State.PREPARED;
      head.set(0, 0);
      events.post(
          MEDIA_SET_VIDEO_SIZE, video().shownSize().getWidth(), video().shownSize().getHeight());
      events.post(MEDIA_PREPARED, 0, 0);
      if (!requireNonNull(source).isLocal() && file.duration() != null) {
        events.post(MEDIA_BUFFERING_UPDATE, 100, 0);
      }
    }
  }

  synchronized void start() {
    if (state != State.STARTED && allow(READY.contains(state), "start")) {
      state = State.STARTED;
      run(position() >= length() ? 0 : position());
      showVideo();
      events.post(MEDIA_STARTED, 0, 0);
    }
  }

  synchronized void pause() {
    if (state != State.PAUSED
        && state != State.COMPLETED
        && allow(state == State.STARTED, "pause")) {
      halt(State.PAUSED);
      events.post(MEDIA_PAUSED, 0, 0);
    }
  }

  synchronized void stop() {
    if (state != State.STOPPED && allow(READY.contains(state), "stop")) {
      halt(State.STOPPED);
      events.post(MEDIA_STOPPED, 0, 0);
    }
  }

  /** As on Android, a video lands on a sync sample unless the mode asks for the closest picture. */
  synchronized void seek(long millis, int mode) {
    if (allow(READY.contains(state), "seekTo")) {
      boolean seekable = Double.isFinite(length());
      double target = seekable ? Math.clamp((double) millis, 0, length()) : position();
      showVideo();
      seeking = playback != null && seekable;
      if (playback != null && seekable) {
        playback.seek(Math.round(target * 1000), mode);
      } else {
        events.post(MEDIA_SEEK_COMPLETE, 0, 0);
      }
      run(target);
    }
  }

  synchronized void reset(boolean loop) {
    halt(State.IDLE);
    head.set(0, 0);
    if (source != null) {
      source.close();
    }
    source = null;
    preparation = null;
    media = null;
    next = null;
    looping = loop;
    params = defaultParams();
  }

  synchronized boolean isPlaying() {
    return state == State.STARTED && (looping || position() < length());
  }

  synchronized double position() {
    return looping && state == State.STARTED && length() > 0
        ? head.position() % length()
        : Math.min(head.position(), length());
  }

  synchronized int duration() {
    if (!allow(READY.contains(state) || state == State.STOPPED, "getDuration")) {
      return 0;
    }
    return Double.isFinite(length()) ? (int) length() : -1;
  }

  synchronized MediaInfo.Video video() {
    return Optional.ofNullable(media)
        .flatMap(file -> file.first(MediaInfo.Video.class))
        .orElse(new MediaInfo.Video("", 0, 0, 0, 0));
  }

  /** Null before it is prepared. */
  synchronized @Nullable MediaInfo media() {
    return state == State.ERROR ? null : media;
  }

  synchronized void setLooping(boolean loop) {
    double position = position();
    looping = loop;
    run(position);
  }

  synchronized boolean isLooping() {
    return looping;
  }

  synchronized void setParams(PlaybackParams change) {
    require(source != null && state != State.STOPPED, "setPlaybackParams");
    PlaybackParams merged = merge(params, change);
    if (merged.getSpeed() > 0) {
      params = merged;
      run(position());
      if (READY.contains(state)) {
        start();
      }
    } else if (state == State.STARTED) {
      pause();
    }
  }

  synchronized PlaybackParams params() {
    require(source != null, "getPlaybackParams");
    return merge(params, new PlaybackParams())
        .setSpeed(state == State.PAUSED ? 0 : params.getSpeed());
  }

  synchronized void setSync(SyncParams sync) {
    require(source != null, "setSyncParams");
    this.sync = sync.allowDefaults();
  }

  synchronized SyncParams sync() {
    require(source != null, "getSyncParams");
    return sync;
  }

  void setNext(@Nullable Player player) {
    if (player == this) {
      throw new IllegalArgumentException("A player cannot follow itself");
    }
    require(media() != null && (player == null || player.media() != null), "setNextMediaPlayer");
    synchronized (this) {
      next = player;
    }
  }

  synchronized void notifyAt(long micros) {
    mediaTime.setIn(head.secondsUntil(micros / 1000.0));
  }

  synchronized void setStreamType(int type) {
    if (type != streamType && allow(!READY.contains(state), "setAudioStream")) {
      streamType = type;
    }
  }

  synchronized int streamType() {
    return streamType;
  }

  synchronized void setSession(int id) {
    if (allow(state == State.IDLE, "setAudioSessionId")) {
      session = id;
    }
  }

  synchronized int session() {
    return session;
  }

  private double length() {
    Duration duration = media == null ? null : media.duration();
    return duration == null ? Double.POSITIVE_INFINITY : duration.plusNanos(500_000).toMillis();
  }

  private void run(double from) {
    head.set(from, state == State.STARTED ? 1000 * params.getSpeed() : 0);
    end.setIn(looping ? Double.POSITIVE_INFINITY : head.secondsUntil(length()));
    if (playback != null) {
      playback.wake();
    }
  }

  private void halt(State to) {
    double position = position();
    state = to;
    run(position);
    mediaTime.cancel();
    if (!READY.contains(to)) {
      endPlayback();
    }
  }

  private synchronized void reachEnd() {
    if (state != State.STARTED || isPlaying()) {
      run(position());
      return;
    }
    halt(State.COMPLETED);
    if (next != null) {
      // The framework starts a player that hears this.
      next.events.post(MEDIA_INFO, MediaPlayer.MEDIA_INFO_STARTED_AS_NEXT, 0);
    }
    events.post(MEDIA_PLAYBACK_COMPLETE, 0, 0);
  }

  /** Most calls in a wrong state do not throw: they break the player, and its listener is told. */
  private boolean allow(boolean valid, String call) {
    if (!valid) {
      Log.e(TAG, call + " called in state " + state);
      halt(State.ERROR);
      events.post(MEDIA_ERROR, INVALID_OPERATION, 0);
    }
    return valid;
  }

  private synchronized void require(boolean valid, String call) {
    if (!valid) {
      throw new IllegalStateException(call + " called in state " + state);
    }
  }
}
