package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.longAt;
import static dev.morula.runtime.codec.Ffmpeg.setInt;

import android.media.AudioFormat;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Offsets.Frame;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.foreign.ValueLayout;
import java.util.Map;

/** Turns samples into interleaved PCM: of 16 bits, or of floats if the format asks for them. */
public final class AudioDecoder implements AutoCloseable {
  private static final int AV_SAMPLE_FMT_S16 = 1;
  private static final int AV_SAMPLE_FMT_FLT = 3;

  private final Decoder decoder;
  private final boolean floats;
  private final long resampler;
  private final long converted;
  private MediaFormat output;

  public AudioDecoder(MediaFormat format) {
    Coding coding = Coding.of(format);
    int rate = Formats.sampleRateOf(format);
    int channels = Formats.channelsOf(format);
    int encoding =
        (int) Formats.number(format, MediaFormat.KEY_PCM_ENCODING, AudioFormat.ENCODING_PCM_16BIT);
    floats = encoding == AudioFormat.ENCODING_PCM_FLOAT;
    decoder =
        new Decoder(
            format,
            coding == Coding.RAW ? pcmDecoder(encoding) : coding.decoder,
            Map.of("ar", rate, "ch_layout", channels + "c"));
    output = outputOf(rate, channels);
    Ffmpeg.load();
    resampler = call("swr_alloc");
    converted = call("av_frame_alloc");
  }

  private static String pcmDecoder(int encoding) {
    return Coding.PCM.entrySet().stream()
        .filter(entry -> entry.getValue() == encoding)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("The PCM encoding " + encoding + " is not known"));
  }

  private MediaFormat outputOf(int rate, int channels) {
    MediaFormat format = MediaFormat.createAudioFormat(Coding.RAW.mimeType, rate, channels);
    format.setInteger(
        MediaFormat.KEY_PCM_ENCODING,
        floats ? AudioFormat.ENCODING_PCM_FLOAT : AudioFormat.ENCODING_PCM_16BIT);
    return format;
  }

  /** That of the last PCM. It is another object only when it has changed. */
  public MediaFormat format() {
    return output;
  }

  /** All of a sample's sound, which may be none. No decoder of sound holds any back. */
  public byte[] decode(Sample sample) throws IOException {
    var pcm = new ByteArrayOutputStream();
    decoder.decode(sample, frame -> pcm.writeBytes(convert(frame)));
    return pcm.toByteArray();
  }

  private byte[] convert(long frame) {
    int rate = intAt(frame + Frame.SAMPLE_RATE);
    int channels = intAt(frame + Frame.NB_CHANNELS);
    if (rate != output.getInteger(MediaFormat.KEY_SAMPLE_RATE)
        || channels != output.getInteger(MediaFormat.KEY_CHANNEL_COUNT)) {
      output = outputOf(rate, channels);
    }
    call("av_frame_unref", converted);
    call("av_channel_layout_copy", converted + Frame.CH_LAYOUT, frame + Frame.CH_LAYOUT);
    setInt(converted + Frame.SAMPLE_RATE, rate);
    setInt(converted + Frame.FORMAT, floats ? AV_SAMPLE_FMT_FLT : AV_SAMPLE_FMT_S16);
    if ((int) call("swr_convert_frame", resampler, converted, frame) < 0) {
      // The input has changed. Once closed, it takes its settings from the frames again.
      call("swr_close", resampler);
      if ((int) call("swr_convert_frame", resampler, converted, frame) < 0) {
        throw new IllegalStateException("Cannot convert sound of " + channels + " channels");
      }
    }
    int size =
        intAt(converted + Frame.NB_SAMPLES) * channels * (floats ? Float.BYTES : Short.BYTES);
    return Ffmpeg.bytesAt(longAt(converted + Frame.DATA), size).toArray(ValueLayout.JAVA_BYTE);
  }

  /** Throws if the track was nothing but damage. It can then begin again. */
  public void finish() throws IOException {
    decoder.finish(_ -> {});
  }

  public void flush() {
    decoder.flush();
  }

  @Override
  public void close() {
    decoder.close();
    Ffmpeg.free("swr_free", resampler);
    Ffmpeg.free("av_frame_free", converted);
  }
}
