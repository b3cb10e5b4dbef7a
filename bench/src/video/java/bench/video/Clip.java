package bench.video;

import android.media.MediaCodec;
import android.media.MediaCodecInfo;
import android.media.MediaFormat;
import android.media.MediaMuxer;
import java.io.File;
import java.io.IOException;
import java.util.Random;

/** Ten seconds of 720p at 30 frames a second in H.264: a pattern that slides, under fresh grain. */
final class Clip {
  static final int FRAMES = 300;

  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final int FRAME_RATE = 30;

  private Clip() {}

  static void write(File file) throws IOException {
    MediaFormat format =
        MediaFormat.createVideoFormat(MediaFormat.MIMETYPE_VIDEO_AVC, WIDTH, HEIGHT);
    format.setInteger(
        MediaFormat.KEY_COLOR_FORMAT, MediaCodecInfo.CodecCapabilities.COLOR_FormatYUV420Flexible);
    format.setInteger(MediaFormat.KEY_BIT_RATE, 5_000_000);
    format.setInteger(MediaFormat.KEY_FRAME_RATE, FRAME_RATE);
    format.setInteger(MediaFormat.KEY_I_FRAME_INTERVAL, 1);
    MediaCodec encoder = MediaCodec.createEncoderByType(MediaFormat.MIMETYPE_VIDEO_AVC);
    encoder.configure(format, null, null, MediaCodec.CONFIGURE_FLAG_ENCODE);
    encoder.start();
    MediaMuxer muxer = new MediaMuxer(file.getPath(), MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4);
    MediaCodec.BufferInfo info = new MediaCodec.BufferInfo();
    Random random = new Random(1);
    byte[] pixels = new byte[WIDTH * HEIGHT * 3 / 2];
    for (int frame = 0; (info.flags & MediaCodec.BUFFER_FLAG_END_OF_STREAM) == 0; ) {
      int input = frame < FRAMES ? encoder.dequeueInputBuffer(0) : -1;
      if (input >= 0) {
        random.nextBytes(pixels);
        for (int i = 0; i < pixels.length; i++) {
          pixels[i] =
              (byte)
                  (48 + (((i % WIDTH + 3 * frame) ^ (i / WIDTH + frame)) & 0x7f) + (pixels[i] & 7));
        }
        encoder.getInputBuffer(input).put(pixels);
        encoder.queueInputBuffer(
            input,
            0,
            pixels.length,
            frame * 1_000_000L / FRAME_RATE,
            ++frame == FRAMES ? MediaCodec.BUFFER_FLAG_END_OF_STREAM : 0);
      }
      int output = encoder.dequeueOutputBuffer(info, input >= 0 ? 0 : 10_000);
      if (output == MediaCodec.INFO_OUTPUT_FORMAT_CHANGED) {
        muxer.addTrack(encoder.getOutputFormat());
        muxer.start();
      } else if (output >= 0) {
        muxer.writeSampleData(0, encoder.getOutputBuffer(output), info);
        encoder.releaseOutputBuffer(output, false);
      }
    }
    encoder.release();
    muxer.release();
  }
}
