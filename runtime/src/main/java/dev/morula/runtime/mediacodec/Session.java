package dev.morula.runtime.mediacodec;

import static java.util.Objects.requireNonNull;

import android.media.Image;
import android.media.MediaCodec;
import android.media.MediaFormat;
import android.util.Log;
import android.util.Size;
import dev.morula.runtime.codec.Coding;
import dev.morula.runtime.codec.Formats;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.video.InputSurface;
import dev.morula.runtime.video.VideoOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state machine of a {@code MediaCodec}. */
final class Session {
  private enum State {
    UNINITIALIZED,
    CONFIGURED,
    RUNNING,
    /** Only a codec with a callback stays so, until it is started again. */
    FLUSHED,
    FAILED
  }

  private static final String TAG = "MediaCodec";
  private static final int MAX_INPUT_SIZE = 64 << 20;
  private static final int MAX_WAITING_FRAMES = 4;

  /**
   * How long a producer waits for an encoder that is not drained, before its frames are dropped.
   */
  private static final long PRODUCER_PATIENCE_MICROS = 2_000_000;

  private static final long FOREVER = -1;

  final Component component;
  final CodecEvents events;

  private final Deque<Job> jobs = new ArrayDeque<>();

  /** The times of inputs whose output the app does not want. */
  private final Set<Long> unwanted = new HashSet<>();

  private State state = State.UNINITIALIZED;
  private boolean hasCallback;
  private MediaFormat inputFormat = new MediaFormat();
  private InputBuffers inputs = new InputBuffers(0);
  private OutputBuffers outputs = new OutputBuffers(new MediaFormat(), false);
  private @Nullable Engine engine;
  private @Nullable Presenter presenter;
  private @Nullable SurfaceFeed feed;
  private @Nullable Exception failure;
  private boolean working;
  private int rendering;
  private boolean feedEnded;
  private boolean dropsFrames;
  private long lastFrameMicros;

  Session(Component component, CodecEvents events) {
    this.component = component;
    this.events = events;
  }

  synchronized void setCallback(boolean present) {
    require("setCallback", State.UNINITIALIZED, State.CONFIGURED, State.FLUSHED);
    hasCallback = present;
  }

  /** A decoder that renders has a Surface, or may get one later. */
  synchronized void configure(MediaFormat format, boolean renders, @Nullable BufferQueue surface) {
    require("configure", State.UNINITIALIZED);
    if (Coding.of(format) != component.coding()) {
      throw new IllegalArgumentException(
          component.name() + " does not take " + format.getString(MediaFormat.KEY_MIME));
    }
    boolean toSurface = renders && component.coding().isVideo() && !component.encodes();
    engine = Engine.of(component, format, toSurface);
    outputs = new OutputBuffers(engine.outputFormat(), toSurface);
    presenter =
        toSurface
            ? new Presenter(
                new VideoOutput(surface, (int) Formats.number(format, MediaFormat.KEY_ROTATION, 0)))
            : null;
    inputFormat = new MediaFormat(format);
    inputFormat.setInteger(
        MediaFormat.KEY_MAX_INPUT_SIZE,
        Math.max(
            engine.inputSize(),
            (int)
                Math.min(
                    Formats.number(format, MediaFormat.KEY_MAX_INPUT_SIZE, 0), MAX_INPUT_SIZE)));
    if (engine instanceof VideoEncoding video) {
      inputFormat.setInteger(MediaFormat.KEY_STRIDE, video.size.getWidth());
      inputFormat.setInteger(MediaFormat.KEY_SLICE_HEIGHT, video.size.getHeight());
    }
    if (component.encodes()) {
      inputFormat.setString(
          MediaFormat.KEY_MIME,
          component.coding().isVideo()
              ? MediaFormat.MIMETYPE_VIDEO_RAW
              : MediaFormat.MIMETYPE_AUDIO_RAW);
    }
    state = State.CONFIGURED;
  }

  /** Has an encoder take its frames from the Surface that {@code maker} gives for their size. */
  synchronized InputSurface useInputSurface(Function<Size, InputSurface> maker) {
    require("createInputSurface", State.CONFIGURED);
    if (!(engine instanceof VideoEncoding video) || feed != null) {
      throw new IllegalStateException(
          "Only an encoder of video has an input surface, and only one");
    }
    InputSurface surface = maker.apply(video.size);
    feed = new SurfaceFeed(surface, inputFormat, picture -> offer(video, picture));
    return surface;
  }

  synchronized void start() {
    require("start", State.CONFIGURED, State.FLUSHED);
    if (state == State.CONFIGURED) {
      inputs =
          new InputBuffers(
              feed == null ? inputFormat.getInteger(MediaFormat.KEY_MAX_INPUT_SIZE) : 0);
      Engine started = requireNonNull(engine);
      Daemons.start("MediaCodec_loop", () -> work(started));
      if (feed != null) {
        feed.connect();
      }
    }
    state = State.RUNNING;
    announce();
  }

  synchronized void flush() {
    require("flush", State.RUNNING, State.FLUSHED);
    state = State.FLUSHED;
    await(() -> !working, FOREVER);
    require("flush", State.FLUSHED);
    discardAll();
    try {
      requireNonNull(engine).flush();
      state = hasCallback ? State.FLUSHED : State.RUNNING;
    } catch (IOException e) {
      fail(e);
    }
    announce();
  }

  /** The frames that were released for rendering are shown before it returns. */
  synchronized void stop() {
    Engine stopped = engine;
    engine = null;
    state = State.UNINITIALIZED;
    failure = null;
    // As on Android, a codec that is configured again has no callback until it is given one.
    hasCallback &= stopped == null;
    if (presenter != null) {
      presenter.close();
      presenter = null;
    }
    if (feed != null) {
      feed.close();
      feed = null;
    }
    notifyAll();
    await(() -> !working && rendering == 0, FOREVER);
    discardAll();
    inputs = new InputBuffers(0);
    if (stopped != null) {
      stopped.close();
    }
  }

  private void discardAll() {
    jobs.forEach(Job::discard);
    jobs.clear();
    unwanted.clear();
    inputs.reclaim();
    outputs.clear();
    feedEnded = false;
  }

  synchronized int dequeueInput(long timeoutMicros) {
    if (feed != null) {
      throw new IllegalStateException("An encoder with an input surface has no input buffers");
    }
    return poll("dequeueInputBuffer", () -> inputs.hasFree(), timeoutMicros)
        ? inputs.lend()
        : MediaCodec.INFO_TRY_AGAIN_LATER;
  }

  synchronized int dequeueOutput(MediaCodec.BufferInfo info, long timeoutMicros) {
    if (!poll("dequeueOutputBuffer", () -> outputs.hasNews(), timeoutMicros)) {
      return MediaCodec.INFO_TRY_AGAIN_LATER;
    }
    int index = outputs.next(/* tellsOfBuffers= */ true);
    if (index >= 0) {
      MediaCodec.BufferInfo found = outputs.get(index).info();
      info.set(found.offset, found.size, found.presentationTimeUs, found.flags);
      notifyAll();
    }
    return index;
  }

  private boolean poll(String call, BooleanSupplier available, long timeoutMicros) {
    if (hasCallback) {
      throw new IllegalStateException(call + " cannot be called on a codec that has a callback");
    }
    boolean ready =
        await(
            () -> state == State.RUNNING ? available.getAsBoolean() : state != State.FLUSHED,
            timeoutMicros);
    require(call, State.RUNNING, State.FLUSHED);
    return ready;
  }

  synchronized void queueInput(int index, int offset, int size, long micros, int flags) {
    require("queueInputBuffer", State.RUNNING);
    jobs.add(new Job.Buffer(index, inputs.queue(index, offset, size), micros, flags));
    if ((flags & MediaCodec.BUFFER_FLAG_DECODE_ONLY) != 0) {
      unwanted.add(micros);
    }
    notifyAll();
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized void offer(Engine meant, Picture picture) {
    dropsFrames =
        !await(
            () -> engine != meant || state != State.RUNNING || jobs.size() < MAX_WAITING_FRAMES,
            dropsFrames ? 0 : PRODUCER_PATIENCE_MICROS);
    if (dropsFrames || engine != meant || state != State.RUNNING || feedEnded) {
      picture.close();
    } else {
      lastFrameMicros = picture.micros();
      jobs.add(new Job.Frame(picture));
      notifyAll();
    }
  }

  synchronized void endFeed() {
    require("signalEndOfInputStream", State.RUNNING);
    if (feed == null || feedEnded) {
      throw new IllegalStateException(
          "The codec has no input surface, or its end was signalled already");
    }
    feedEnded = true;
    jobs.add(new Job.End(lastFrameMicros));
    notifyAll();
  }

  /** With no timestamp, a frame that is rendered has its sample's. */
  synchronized void releaseOutput(int index, boolean render, OptionalLong timestampNanos) {
    require("releaseOutputBuffer", State.RUNNING);
    Output output = outputs.release(index);
    Picture picture = output.picture();
    if (render && presenter != null && picture != null) {
      long micros = picture.micros();
      rendering++;
      presenter.present(picture, timestampNanos.orElse(micros * 1000), () -> onRendered(micros));
    } else {
      output.close();
    }
    announce();
  }

  private synchronized void onRendered(long micros) {
    rendering--;
    if (state == State.RUNNING) {
      events.rendered(micros);
    }
    notifyAll();
  }

  synchronized @Nullable ByteBuffer buffer(boolean input, int index) {
    require("getBuffer", State.RUNNING);
    return input ? inputs.view(index) : outputs.view(index);
  }

  synchronized @Nullable ByteBuffer[] buffers(boolean input) {
    require("getBuffers", State.RUNNING, State.FLUSHED);
    return input ? inputs.views() : outputs.views();
  }

  /** Null unless the buffer holds a picture. */
  synchronized @Nullable Image image(boolean input, int index) {
    ByteBuffer bytes = buffer(input, index);
    Picture picture = input ? null : outputs.get(index).picture();
    if (bytes != null && picture != null) {
      return CodecImages.of(bytes, Picture.Layout.I420, picture.size(), picture.micros());
    }
    return bytes != null && input && engine instanceof VideoEncoding video
        ? CodecImages.of(bytes, video.layout, video.size, 0)
        : null;
  }

  synchronized MediaFormat format(boolean input) {
    require("getFormat", State.CONFIGURED, State.RUNNING, State.FLUSHED);
    return input ? inputFormat : outputs.format();
  }

  synchronized MediaFormat formatOf(int index) {
    require("getOutputFormat", State.RUNNING);
    return outputs.get(index).format();
  }

  synchronized Optional<VideoOutput> videoOutput() {
    return Optional.ofNullable(presenter).map(it -> it.output);
  }

  /** As on Android, a parameter that the codec does not know changes nothing. */
  synchronized void tune(MediaFormat parameters) {
    if (engine instanceof VideoEncoding video) {
      if (parameters.containsKey(MediaCodec.PARAMETER_KEY_REQUEST_SYNC_FRAME)) {
        video.requestSync();
      }
      Unsupported.reportIf(
          parameters.containsKey(MediaCodec.PARAMETER_KEY_VIDEO_BITRATE),
          "a change of an encoder's bit rate");
    }
    if (feed != null) {
      feed.tune(parameters);
    }
  }

  private void work(Engine own) {
    for (Job job = take(own); job != null; job = take(own)) {
      List<Output> made = new ArrayList<>();
      Exception problem = null;
      try {
        job.run(own, made::add);
      } catch (IOException | RuntimeException e) {
        problem = e;
      }
      done(job, made, problem);
    }
  }

  /** Null once the codec has stopped. */
  @SuppressWarnings("ReferenceEquality")
  private synchronized @Nullable Job take(Engine own) {
    await(
        () ->
            engine != own
                || (state == State.RUNNING && !jobs.isEmpty() && outputs.hasRoom(rendering)),
        FOREVER);
    if (engine != own) {
      return null;
    }
    working = true;
    return jobs.remove();
  }

  private synchronized void done(Job job, List<Output> made, @Nullable Exception problem) {
    working = false;
    if (job instanceof Job.Buffer buffer) {
      inputs.recycle(buffer.index());
    }
    for (Output output : made) {
      if (output.size() > 0 && unwanted.remove(output.sample().micros())) {
        output.close();
      } else {
        outputs.add(output);
      }
    }
    if (problem != null && state == State.RUNNING) {
      fail(problem);
    }
    announce();
  }

  private void fail(Exception cause) {
    Log.e(TAG, component.name() + " has failed: " + cause);
    state = State.FAILED;
    failure = cause;
    if (hasCallback) {
      events.failed(cause);
    }
  }

  /** Wakes whoever waits, and gives a callback all that there is for it. */
  private void announce() {
    notifyAll();
    while (hasCallback && state == State.RUNNING && outputs.hasNews()) {
      int index = outputs.next(/* tellsOfBuffers= */ false);
      if (index >= 0) {
        events.outputAvailable(index, outputs.get(index).info());
      } else {
        events.formatChanged(outputs.format());
      }
    }
    while (hasCallback && state == State.RUNNING && inputs.hasFree()) {
      events.inputAvailable(inputs.lend());
    }
  }

  /** Returns whether the condition holds. As a native call, it is not ended by an interrupt. */
  private boolean await(BooleanSupplier condition, long timeoutMicros) {
    long start = System.nanoTime();
    long patience =
        timeoutMicros < 0 ? Long.MAX_VALUE : TimeUnit.MICROSECONDS.toNanos(timeoutMicros);
    boolean interrupted = false;
    while (!condition.getAsBoolean() && System.nanoTime() - start < patience) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, patience - (System.nanoTime() - start));
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return condition.getAsBoolean();
  }

  private void require(String call, State... valid) {
    if (failure != null) {
      throw CodecEvents.exceptionFor(failure);
    } else if (!List.of(valid).contains(state)) {
      throw new IllegalStateException(call + " called in state " + state);
    }
  }
}
