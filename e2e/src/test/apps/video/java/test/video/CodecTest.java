package test.video;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.PixelFormat;
import android.media.CamcorderProfile;
import android.media.Image;
import android.media.ImageReader;
import android.media.MediaCodec;
import android.media.MediaCodec.BufferInfo;
import android.media.MediaCodecInfo.CodecCapabilities;
import android.media.MediaCodecList;
import android.media.MediaExtractor;
import android.media.MediaFormat;
import android.media.MediaMetadataRetriever;
import android.media.MediaMuxer;
import android.os.Bundle;
import android.view.Surface;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;

public class CodecTest extends VideoTest {
  private static final String AVC = MediaFormat.MIMETYPE_VIDEO_AVC;

  @Test
  public void theListFindsTheCodecs() {
    MediaCodecList list = new MediaCodecList(MediaCodecList.REGULAR_CODECS);
    assertEquals(
        "c2.android.avc.decoder",
        list.findDecoderForFormat(MediaFormat.createVideoFormat(AVC, 1920, 1080)));
    assertEquals(
        "c2.android.avc.encoder",
        list.findEncoderForFormat(videoFormat(AVC, CodecCapabilities.COLOR_FormatSurface)));
    assertEquals(
        "c2.android.mp3.decoder",
        list.findDecoderForFormat(MediaFormat.createAudioFormat("audio/mpeg", 44_100, 2)));
    assertNull(list.findDecoderForFormat(MediaFormat.createAudioFormat("audio/ac3", 48_000, 2)));
    assertEquals(28, list.getCodecInfos().length);
    assertThrows(IllegalArgumentException.class, () -> MediaCodec.createDecoderByType("audio/ac3"));
    assertEquals(720, CamcorderProfile.get(1, CamcorderProfile.QUALITY_HIGH).videoFrameHeight);
    assertEquals(
        AVC,
        CamcorderProfile.getAll("0", CamcorderProfile.QUALITY_480P)
            .getVideoProfiles()
            .get(0)
            .getMediaType());
    assertFalse(CamcorderProfile.hasProfile(0, CamcorderProfile.QUALITY_2160P));
  }

  @Test
  public void picturesComeBackFromAFile() throws Exception {
    for (File file : List.of(mp4(), webm())) {
      Track raw = Track.of(file, 0).decoded();
      assertEquals(WIDTH, raw.format.getInteger(MediaFormat.KEY_STRIDE));
      assertEquals(FRAMES, raw.samples.size());
      for (int frame = 0; frame < FRAMES; frame++) {
        Track.Sample sample = raw.samples.get(frame);
        int[] yuv = yuvOf(COLOURS[frame / FRAMES_OF_A_COLOUR]);
        assertEquals(frame * FRAME_MICROS, sample.micros);
        assertEquals(yuv[0], sample.bytes[WIDTH * HEIGHT - 1] & 0xff, 6);
        assertEquals(yuv[2], sample.bytes[sample.bytes.length - 1] & 0xff, 6);
      }
    }
  }

  @Test
  public void aToneComesBackFromAFile() throws Exception {
    for (File file : List.of(mp4(), webm())) {
      Track raw = Track.of(file, 1).decoded();
      assertEquals(SAMPLE_RATE, raw.format.getInteger(MediaFormat.KEY_SAMPLE_RATE));
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      raw.samples.forEach(sample -> all.write(sample.bytes, 0, sample.bytes.length));
      ShortBuffer pcm =
          ByteBuffer.wrap(all.toByteArray()).order(ByteOrder.nativeOrder()).asShortBuffer();
      assertEquals(2 * SAMPLE_RATE, pcm.limit(), 2048);
      long rises =
          IntStream.range(SAMPLE_RATE / 2, SAMPLE_RATE * 3 / 2)
              .filter(i -> pcm.get(i) < 0 && pcm.get(i + 1) >= 0)
              .count();
      assertEquals(TONE_HERTZ, rises, 1);
    }
  }

  @Test
  public void decodesMp3() throws Exception {
    // Each frame is a header for 128 kbit/s at 48 kHz in stereo, and silence.
    ByteBuffer mp3 = ByteBuffer.allocate(50 * 384);
    for (int frame = 0; frame < 50; frame++) {
      mp3.putInt(frame * 384, 0xfffb9400);
    }
    Track raw = Track.of(file(mp3.array()), 0).decoded();
    assertEquals(2, raw.format.getInteger(MediaFormat.KEY_CHANNEL_COUNT));
    assertEquals(50, raw.samples.size());
    assertArrayEquals(new byte[1152 * 4], raw.samples.get(49).bytes);
    assertEquals(49 * 24_000, raw.samples.get(49).micros);
  }

  @Test
  public void anEncoderWithACallbackTakesASurface() throws Exception {
    MediaCodec encoder = MediaCodec.createEncoderByType(AVC);
    Track coded = new Track(null);
    encoder.setCallback(
        new MediaCodec.Callback() {
          @Override
          public void onInputBufferAvailable(MediaCodec codec, int index) {
            heard.add("input");
          }

          @Override
          public void onOutputFormatChanged(MediaCodec codec, MediaFormat format) {
            coded.format = format;
            heard.add("format");
          }

          @Override
          public void onOutputBufferAvailable(MediaCodec codec, int index, BufferInfo info) {
            coded.add(codec.getOutputBuffer(index), info);
            codec.releaseOutputBuffer(index, false);
            if ((info.flags & ~MediaCodec.BUFFER_FLAG_KEY_FRAME) != 0) {
              heard.add(info.size > 0 ? "config" : "end");
            }
          }

          @Override
          public void onError(MediaCodec codec, MediaCodec.CodecException e) {
            heard.add(e.toString());
          }
        });
    encoder.configure(
        videoFormat(AVC, CodecCapabilities.COLOR_FormatSurface),
        null,
        null,
        MediaCodec.CONFIGURE_FLAG_ENCODE);
    Surface surface = MediaCodec.createPersistentInputSurface();
    encoder.setInputSurface(surface);
    encoder.start();
    for (int colour : COLOURS) {
      paint(surface, colour);
    }
    encoder.signalEndOfInputStream();
    expect("format", "config", "end");
    encoder.release();
    surface.release();

    try (ImageReader reader =
        ImageReader.newInstance(WIDTH, HEIGHT, PixelFormat.RGBA_8888, COLOURS.length)) {
      coded.through(MediaCodec.createDecoderByType(AVC), reader.getSurface());
      for (int i = 0; i < COLOURS.length; i++) {
        Image image = reader.acquireNextImage();
        assertColour(COLOURS[i], middleOf(image));
        assertEquals(coded.samples.get(i).micros * 1000, image.getTimestamp());
      }
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  public void aDecoderGivesImagesAndOldArraysAndGoesOnAfterAFlush() throws Exception {
    Track coded = pictures(AVC);
    MediaCodec decoder = MediaCodec.createByCodecName("OMX.google.h264.decoder");
    decoder.configure(coded.format, null, null, 0);
    decoder.start();
    ByteBuffer[] outputs = decoder.getOutputBuffers();
    BufferInfo info = new BufferInfo();
    for (int colour : new int[] {2, 1}) {
      Track.Sample sample = coded.samples.get(colour * FRAMES_OF_A_COLOUR);
      int input = decoder.dequeueInputBuffer(-1);
      decoder.getInputBuffers()[input].put(sample.bytes);
      decoder.queueInputBuffer(
          input, 0, sample.bytes.length, sample.micros, MediaCodec.BUFFER_FLAG_END_OF_STREAM);
      int output;
      while ((output = decoder.dequeueOutputBuffer(info, -1)) < 0) {
        outputs =
            output == MediaCodec.INFO_OUTPUT_BUFFERS_CHANGED ? decoder.getOutputBuffers() : outputs;
      }
      assertEquals(WIDTH * HEIGHT * 3 / 2, outputs[output].remaining());
      Image image = decoder.getOutputImage(output);
      for (int plane = 0; plane < 3; plane++) {
        ByteBuffer bytes = image.getPlanes()[plane].getBuffer();
        assertEquals(yuvOf(COLOURS[colour])[plane], bytes.get(bytes.limit() - 1) & 0xff, 6);
      }
      decoder.flush();
    }
    decoder.release();
  }

  @Test
  public void wrongCallsAndDamageThrow() throws Exception {
    MediaCodec codec = MediaCodec.createDecoderByType(AVC);
    assertThrows(IllegalStateException.class, codec::start);
    assertThrows(
        IllegalArgumentException.class,
        () -> codec.configure(MediaFormat.createVideoFormat(AVC, 0, 0), null, null, 0));
    codec.configure(MediaFormat.createVideoFormat(AVC, WIDTH, HEIGHT), null, null, 0);
    codec.start();
    assertThrows(IllegalStateException.class, () -> codec.queueInputBuffer(0, 0, 1, 0, 0));
    assertThrows(IllegalStateException.class, () -> codec.releaseOutputBuffer(0, false));
    codec.release();
    assertThrows(IllegalStateException.class, () -> codec.dequeueInputBuffer(0));

    Track damaged =
        Track.of(
            garbled(MediaFormat.MIMETYPE_VIDEO_VP9, MediaMuxer.OutputFormat.MUXER_OUTPUT_WEBM), 0);
    assertThrows(MediaCodec.CodecException.class, damaged::decoded);
    assertThrows(IOException.class, () -> Track.of(file("Not a video".getBytes()), 0));
    assertThrows(
        IllegalStateException.class,
        () -> mux(MediaMuxer.OutputFormat.MUXER_OUTPUT_WEBM, 0, pictures(AVC)));
  }

  @Test
  public void anExtractorSeeksToSyncSamples() throws Exception {
    File stream = file(TransportStream.of(pictures(AVC), 0, FRAMES));
    for (File file : List.of(mp4(), stream)) {
      MediaExtractor extractor = new MediaExtractor();
      extractor.setDataSource(file.getPath());
      extractor.selectTrack(0);
      long[][] seeks = {
        {1_400_000, MediaExtractor.SEEK_TO_PREVIOUS_SYNC, 1_000_000},
        {100_000, MediaExtractor.SEEK_TO_NEXT_SYNC, 500_000},
        {900_000, MediaExtractor.SEEK_TO_CLOSEST_SYNC, 1_000_000},
        {1_600_000, MediaExtractor.SEEK_TO_NEXT_SYNC, -1},
        {9_000_000, MediaExtractor.SEEK_TO_PREVIOUS_SYNC, 1_500_000},
        {0, MediaExtractor.SEEK_TO_CLOSEST_SYNC, 0}
      };
      for (long[] seek : seeks) {
        extractor.seekTo(seek[0], (int) seek[1]);
        assertEquals(Arrays.toString(seek), seek[2], extractor.getSampleTime());
      }
      extractor.release();
    }
  }

  @Test
  public void aMuxerKeepsTheTimesOfReorderedPictures() throws Exception {
    Track plain = pictures(AVC);
    Track reordered = new Track(plain.format);
    int[] shown = {0, 3, 1, 2, 4};
    for (int i = 0; i < shown.length; i++) {
      reordered.samples.add(
          new Track.Sample(
              plain.samples.get(i).bytes, shown[i] * FRAME_MICROS, plain.samples.get(i).flags));
    }
    assertEquals(
        reordered.times(),
        Track.of(mux(MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4, 0, reordered), 0).times());
  }

  @Test
  public void aRetrieverGivesFramesTurnedForShowing() throws Exception {
    try (MediaMetadataRetriever retriever = new MediaMetadataRetriever()) {
      retriever.setDataSource(
          mux(MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4, 90, pictures(AVC)).getPath());
      assertEquals(
          "90", retriever.extractMetadata(MediaMetadataRetriever.METADATA_KEY_VIDEO_ROTATION));
      assertEquals("2000", retriever.extractMetadata(MediaMetadataRetriever.METADATA_KEY_DURATION));
      assertEquals(
          "20", retriever.extractMetadata(MediaMetadataRetriever.METADATA_KEY_VIDEO_FRAME_COUNT));
      Bitmap frame = retriever.getFrameAtTime(1_200_000, MediaMetadataRetriever.OPTION_CLOSEST);
      assertEquals(HEIGHT, frame.getWidth());
      assertColour(Color.BLUE, middleOf(frame));
      assertColour(Color.BLACK, frame.getPixel(HEIGHT - 4, 4));
      assertColour(
          Color.YELLOW,
          middleOf(retriever.getFrameAtTime(1_100_000, MediaMetadataRetriever.OPTION_NEXT_SYNC)));
      assertEquals(
          WIDTH / 2,
          retriever
              .getScaledFrameAtTime(-1, MediaMetadataRetriever.OPTION_CLOSEST_SYNC, 80, 80)
              .getHeight());
      List<Bitmap> two = retriever.getFramesAtIndex(4, 2);
      assertColour(Color.RED, middleOf(two.get(0)));
      assertColour(Color.GREEN, middleOf(two.get(1)));
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  public void anEncoderTakesAnImageOfNv12() throws Exception {
    MediaCodec encoder = MediaCodec.createEncoderByType(AVC);
    encoder.configure(
        videoFormat(AVC, CodecCapabilities.COLOR_FormatYUV420SemiPlanar),
        null,
        null,
        MediaCodec.CONFIGURE_FLAG_ENCODE);
    encoder.start();
    int input = encoder.dequeueInputBuffer(-1);
    Image.Plane[] planes = encoder.getInputImage(input).getPlanes();
    for (int plane = 0; plane < 3; plane++) {
      ByteBuffer bytes = planes[plane].getBuffer();
      for (int at = 0; at < bytes.limit(); at += planes[plane].getPixelStride()) {
        bytes.put(at, (byte) yuvOf(Color.BLUE)[plane]);
      }
    }
    encoder.queueInputBuffer(
        input, 0, WIDTH * HEIGHT * 3 / 2, 0, MediaCodec.BUFFER_FLAG_END_OF_STREAM);
    assertColour(
        Color.BLUE,
        middleOf(
            frameOf(mux(MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4, 0, drained(encoder, 1)), 0)));
  }

  @Test
  public void anInputSurfaceIsSuspendedAndRepeatsItsLastFrame() throws Exception {
    MediaFormat format = videoFormat(AVC, CodecCapabilities.COLOR_FormatSurface);
    format.setInteger(MediaFormat.KEY_CREATE_INPUT_SURFACE_SUSPENDED, 1);
    format.setLong(MediaFormat.KEY_REPEAT_PREVIOUS_FRAME_AFTER, 10_000);
    MediaCodec encoder = MediaCodec.createEncoderByType(AVC);
    encoder.configure(format, null, null, MediaCodec.CONFIGURE_FLAG_ENCODE);
    Surface surface = encoder.createInputSurface();
    encoder.start();
    paint(surface, Color.RED);
    Bundle resume = new Bundle();
    resume.putInt(MediaCodec.PARAMETER_KEY_SUSPEND, 0);
    encoder.setParameters(resume);
    paint(surface, Color.GREEN);
    Track coded = drained(encoder, 3);
    assertColour(
        Color.GREEN,
        middleOf(frameOf(mux(MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4, 0, coded), 0)));
    assertEquals(10_000, coded.samples.get(2).micros - coded.samples.get(1).micros);
  }

  private static Track drained(MediaCodec encoder, int samples) {
    Track coded = new Track(encoder.getOutputFormat());
    BufferInfo info = new BufferInfo();
    while (coded.samples.size() < samples) {
      int output = encoder.dequeueOutputBuffer(info, -1);
      if (output >= 0) {
        coded.add(encoder.getOutputBuffer(output), info);
        encoder.releaseOutputBuffer(output, false);
      }
    }
    encoder.release();
    return coded;
  }

  @Test
  public void aRetrieverReadsFromAServer() throws Exception {
    try (Site site = new Site(Map.of("clip.mp4", Files.readAllBytes(mp4().toPath())));
        MediaMetadataRetriever retriever = new MediaMetadataRetriever()) {
      retriever.setDataSource(site.uriOf("clip.mp4").toString(), Map.of());
      assertColour(Color.GREEN, middleOf(retriever.getFrameAtTime(500_000)));
    }
  }
}
