package dev.morula.runtime.audio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.hardware.Camera;
import android.media.AudioFormat;
import android.media.MediaFormat;
import android.media.MediaRecorder;
import android.os.ParcelFileDescriptor;
import android.util.Log;
import android.view.Surface;
import dev.morula.runtime.codec.Formats;
import dev.morula.runtime.codec.Muxer;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.Recording;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import java.io.FileDescriptor;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;

/** The state machine of a {@code MediaRecorder}. */
final class Recorder {
  private enum State {
    IDLE,
    INITIALIZED,
    CONFIGURED,
    PREPARED,
    RECORDING,
    ERROR
  }

  // MediaRecorder's private constants.
  private static final int EVENT_ERROR = 1;
  private static final int EVENT_INFO = 2;

  /** How often, in real time, the file catches up with the clock. */
  private static final int TICK_MILLIS = 250;

  final MicrophoneUse use = new MicrophoneUse();

  private final Events events;
  private final Playhead seconds = new Playhead();
  private final Alarm timeLimit = new Alarm(this::catchUp);
  private final Map<String, String> parameters = new HashMap<>();
  private State state = State.IDLE;
  private int source = -1;
  private RecorderVideo video = new RecorderVideo();
  private int container;
  private int encoder = -1;
  private @Nullable Boolean privacySensitive;
  private double maxSeconds = Double.POSITIVE_INFINITY;
  private long maxSize = Long.MAX_VALUE;
  private @Nullable ParcelFileDescriptor output;
  private @Nullable ParcelFileDescriptor nextOutput;
  private @Nullable Recording file;

  /** What earlier files of this recording hold. */
  private Duration earlier = Duration.ZERO;

  private boolean warnedOfSize;

  Recorder(Events events) {
    this.events = events;
  }

  /** The sources of calls and of other apps' sound are for the system's apps. */
  static boolean mayRecord(int source) {
    return AudioDevices.isGranted(
        switch (source) {
          case MediaRecorder.AudioSource.VOICE_CALL,
              MediaRecorder.AudioSource.VOICE_UPLINK,
              MediaRecorder.AudioSource.VOICE_DOWNLINK,
              MediaRecorder.AudioSource.REMOTE_SUBMIX ->
              Manifest.permission.CAPTURE_AUDIO_OUTPUT;
          default -> Manifest.permission.RECORD_AUDIO;
        });
  }

  synchronized void setSource(int source) {
    if (!MediaRecorder.isValidAudioSource(source)) {
      throw new IllegalArgumentException("Invalid audio source");
    }
    require("setAudioSource", State.IDLE, State.INITIALIZED);
    if (this.source >= 0) {
      throw new IllegalStateException("The audio source has already been set");
    }
    if (!AudioDevices.isGranted(Manifest.permission.RECORD_AUDIO)) {
      throw new RuntimeException("setAudioSource failed.");
    }
    this.source = source;
    state = State.INITIALIZED;
  }

  synchronized void setVideoSource(int source) {
    if (source < 0 || source > MediaRecorder.VideoSource.SURFACE) {
      throw new IllegalArgumentException("Invalid video source");
    }
    require("setVideoSource", State.IDLE, State.INITIALIZED);
    if (video.isWanted()) {
      throw new IllegalStateException("The video source has already been set");
    } else if (source != MediaRecorder.VideoSource.SURFACE
        && !AudioDevices.isGranted(Manifest.permission.CAMERA)) {
      throw new RuntimeException("setVideoSource failed.");
    }
    video.source = source;
    state = State.INITIALIZED;
  }

  synchronized void setCamera(Camera camera) {
    require("setCamera", State.IDLE);
    video.camera = camera;
  }

  /** Changes what may be set only once the video's source and the output format are. */
  synchronized void configureVideo(String call, Consumer<RecorderVideo> change) {
    require(call, State.CONFIGURED);
    if (!video.isWanted()) {
      throw new IllegalStateException(call + " called with no video source");
    }
    change.accept(video);
  }

  synchronized void setInputSurface(Surface persistent) {
    require("setInputSurface", State.IDLE, State.INITIALIZED, State.CONFIGURED);
    video.persistent = persistent;
  }

  synchronized Surface surface() {
    require("getSurface", State.PREPARED, State.RECORDING);
    return video.newSurface();
  }

  synchronized void setPrivacySensitive(boolean sensitive) {
    require("setPrivacySensitive", State.INITIALIZED);
    privacySensitive = sensitive;
  }

  synchronized boolean isPrivacySensitive() {
    require(
        "isPrivacySensitive", State.INITIALIZED, State.CONFIGURED, State.PREPARED, State.RECORDING);
    return requireNonNullElse(
        privacySensitive,
        source == MediaRecorder.AudioSource.VOICE_COMMUNICATION
            || source == MediaRecorder.AudioSource.CAMCORDER);
  }

  synchronized void setContainer(int format) {
    if (format < 0 || format > MediaRecorder.OutputFormat.OGG) {
      throw new IllegalArgumentException("Invalid output format");
    }
    require("setOutputFormat", State.INITIALIZED);
    container = format;
    state = State.CONFIGURED;
  }

  synchronized void setEncoder(int encoder) {
    if (encoder < 0 || encoder > MediaRecorder.AudioEncoder.OPUS) {
      throw new IllegalArgumentException("Invalid audio encoder");
    }
    require("setAudioEncoder", State.CONFIGURED);
    if (this.encoder >= 0) {
      throw new IllegalStateException("The audio encoder has already been set");
    }
    this.encoder = encoder;
  }

  synchronized void setParameter(String name, String value) {
    require("setParameter", State.IDLE, State.INITIALIZED, State.CONFIGURED);
    parameters.put(name, value);
  }

  synchronized void setMaxDuration(int millis) {
    require("setMaxDuration", State.IDLE, State.INITIALIZED, State.CONFIGURED);
    if (millis > 0 && millis <= 100) {
      throw new RuntimeException("setMaxDuration failed.");
    }
    maxSeconds = millis > 0 ? millis / 1000.0 : Double.POSITIVE_INFINITY;
  }

  synchronized void setMaxSize(long bytes) {
    require("setMaxFileSize", State.IDLE, State.INITIALIZED, State.CONFIGURED);
    if (bytes > 0 && bytes <= 1024) {
      throw new RuntimeException("setMaxFileSize failed.");
    }
    maxSize = bytes > 0 ? bytes : Long.MAX_VALUE;
  }

  synchronized void setOutput(FileDescriptor to) throws IOException {
    require("setOutputFile", State.CONFIGURED);
    IoUtils.closeQuietly(output);
    output = emptied(to);
  }

  synchronized void setNextOutput(FileDescriptor to) throws IOException {
    require("setNextOutputFile", State.PREPARED, State.RECORDING);
    if (container != MediaRecorder.OutputFormat.MPEG_4 || nextOutput != null) {
      throw new IllegalStateException("Only MPEG-4 goes on in a next file, and one at a time");
    }
    nextOutput = emptied(to);
  }

  private static ParcelFileDescriptor emptied(FileDescriptor to) throws IOException {
    // It fails for a pipe, which is empty already.
    Libc.FTRUNCATE.call(Descriptors.number(to), 0);
    return ParcelFileDescriptor.dup(to);
  }

  synchronized void prepare() throws IOException {
    require("prepare", State.CONFIGURED);
    if ((source >= 0) != (encoder >= 0) || video.isWanted() != (video.encoder >= 0)) {
      throw new IllegalStateException("Each source needs its encoder, and each encoder its source");
    }
    video.captureRate = Double.parseDouble(parameters.getOrDefault("time-lapse-fps", "0"));
    try {
      file = open();
      state = State.PREPARED;
      MediaFormat pictures = videoFormat();
      if (pictures != null) {
        video.prepare(Formats.sizeOf(pictures));
      }
    } catch (IOException e) {
      state = State.ERROR;
      throw new IOException("prepare failed.", e);
    }
  }

  /** A time lapse has no sound. */
  private @Nullable MediaFormat soundFormat() throws IOException {
    return source < 0 || (video.isWanted() && video.captureRate > 0)
        ? null
        : RecordingFormats.sound(
            RecordingFormats.fileType(container),
            encoder,
            number("audio-param-sampling-rate", 8000),
            number("audio-param-number-of-channels", 1),
            number("audio-param-encoding-bitrate", 12_200));
  }

  private @Nullable MediaFormat videoFormat() throws IOException {
    return video.isWanted()
        ? RecordingFormats.video(
            RecordingFormats.fileType(container),
            video.encoder,
            video.size,
            video.frameRate,
            number("video-param-encoding-bitrate", RecorderVideo.DEFAULT_BIT_RATE))
        : null;
  }

  private Recording open() throws IOException {
    warnedOfSize = false;
    MediaFormat pictures = videoFormat();
    MediaFormat sound = soundFormat();
    var muxer =
        new Muxer(requireNonNull(output).getFileDescriptor(), RecordingFormats.fileType(container));
    muxer.setRotation(number("video-param-rotation-angle-degrees", 0));
    if (parameters.containsKey("param-geotag-latitude")) {
      muxer.setLocation(number("param-geotag-latitude", 0), number("param-geotag-longitude", 0));
    }
    return new Recording(muxer, pictures, sound, maxSize);
  }

  private int number(String name, int fallback) {
    return Integer.parseInt(parameters.getOrDefault(name, Integer.toString(fallback)));
  }

  /** The preview is for a camera that the recorder opens itself. */
  synchronized void start(@Nullable Surface preview) throws IOException {
    require("start", State.PREPARED);
    state = State.ERROR;
    if (source >= 0 && !mayRecord(source)) {
      throw new RuntimeException("start failed.");
    }
    if (video.isWanted()) {
      RecorderVideo own = video;
      own.start(preview, picture -> add(own, picture));
    }
    state = State.RECORDING;
    seconds.set(0, 0);
    setPaused(false);
    MediaFormat sound = soundFormat();
    if (sound != null) {
      use.begin(
          AudioDevices.newSession(),
          source,
          sound.getInteger(MediaFormat.KEY_SAMPLE_RATE),
          sound.getInteger(MediaFormat.KEY_CHANNEL_COUNT),
          AudioFormat.ENCODING_PCM_16BIT);
    }
    Daemons.start("MediaRecorder", this::follow);
  }

  /** Encodes a frame on its producer's thread. */
  private synchronized void add(RecorderVideo from, Picture picture) {
    if (!from.equals(video) || state != State.RECORDING || file == null || !seconds.isMoving()) {
      return;
    }
    try {
      Duration time =
          video
              .timeOf(picture.micros(), Duration.ofNanos((long) (seconds.position() * 1e9)))
              .orElse(null);
      if (time != null && time.toNanos() / 1e9 < maxSeconds) {
        file.add(picture, time.minus(earlier));
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void fail(IOException cause) {
    Log.e("MediaRecorder", "Cannot write the recording", cause);
    state = State.ERROR;
    events.post(EVENT_ERROR, MediaRecorder.MEDIA_RECORDER_ERROR_UNKNOWN, 0);
  }

  private synchronized void follow() {
    try {
      while (state == State.RECORDING && file != null) {
        wait(TICK_MILLIS);
        catchUp();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized void setPaused(boolean paused) {
    require(paused ? "pause" : "resume", State.RECORDING);
    seconds.setRate(paused ? 0 : 1);
    if (paused) {
      video.pause();
    }
    timeLimit.setIn(seconds.secondsUntil(maxSeconds));
  }

  /**
   * Writes what the clock has passed, and ends the file at a limit. The app must still call stop.
   */
  private synchronized void catchUp() {
    try {
      while (state == State.RECORDING && file != null) {
        double now = Math.min(video.secondsAfter(seconds.position()), maxSeconds);
        boolean fits = file.extendTo(Duration.ofNanos((long) (now * 1e9)).minus(earlier));
        if (!warnedOfSize && file.size() > maxSize / 10 * 9) {
          warnedOfSize = true;
          events.post(EVENT_INFO, MediaRecorder.MEDIA_RECORDER_INFO_MAX_FILESIZE_APPROACHING, 0);
        }
        if (fits) {
          if (now == maxSeconds) {
            finishFile();
            events.post(EVENT_INFO, MediaRecorder.MEDIA_RECORDER_INFO_MAX_DURATION_REACHED, 0);
          }
          return;
        }
        finishFile();
        if (nextOutput == null) {
          events.post(EVENT_INFO, MediaRecorder.MEDIA_RECORDER_INFO_MAX_FILESIZE_REACHED, 0);
        } else {
          IoUtils.closeQuietly(output);
          output = nextOutput;
          nextOutput = null;
          file = open();
          events.post(EVENT_INFO, MediaRecorder.MEDIA_RECORDER_INFO_NEXT_OUTPUT_FILE_STARTED, 0);
        }
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void finishFile() throws IOException {
    try (Recording whole = file) {
      file = null;
      if (whole != null) {
        earlier = earlier.plus(whole.duration());
        whole.finish();
      }
    }
  }

  void stop() {
    require("stop", State.RECORDING);
    if (!reset()) {
      throw new RuntimeException("stop failed.");
    }
  }

  /** Returns whether what was being recorded is whole. */
  boolean reset() {
    RecorderVideo ended;
    boolean whole;
    synchronized (this) {
      ended = video;
      whole = finishAll();
    }
    ended.close();
    return whole;
  }

  private boolean finishAll() {
    catchUp();
    boolean whole = state != State.ERROR;
    try {
      finishFile();
    } catch (IOException e) {
      whole = false;
    }
    IoUtils.closeQuietly(output);
    IoUtils.closeQuietly(nextOutput);
    output = null;
    nextOutput = null;
    timeLimit.cancel();
    use.end();
    state = State.IDLE;
    encoder = -1;
    source = -1;
    video = new RecorderVideo();
    privacySensitive = null;
    maxSeconds = Double.POSITIVE_INFINITY;
    maxSize = Long.MAX_VALUE;
    earlier = Duration.ZERO;
    parameters.clear();
    notifyAll();
    return whole;
  }

  private synchronized void require(String call, State... valid) {
    if (!List.of(valid).contains(state)) {
      throw new IllegalStateException(call + " called in an invalid state: " + state);
    }
  }
}
