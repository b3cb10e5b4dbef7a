package test.video;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.graphics.Color;
import android.media.MediaFormat;
import android.media.MediaMuxer;
import android.net.Uri;
import android.view.SurfaceView;
import androidx.media3.common.MediaItem;
import androidx.media3.common.PlaybackException;
import androidx.media3.common.Player;
import androidx.media3.exoplayer.ExoPlayer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import org.junit.After;
import org.junit.Test;

public class ExoPlayerTest extends VideoTest {
  private ExoPlayer player;

  private void open(Uri uri) throws Exception {
    SurfaceView view = show(SurfaceView::new);
    await("the surface", () -> view.getHolder().getSurface().isValid());
    instrumentation.runOnMainSync(
        () -> {
          player = new ExoPlayer.Builder(context).build();
          player.addListener(
              new Player.Listener() {
                @Override
                public void onPlaybackStateChanged(int state) {
                  if (state == Player.STATE_ENDED) {
                    heard.add("ended");
                  }
                }

                @Override
                public void onPlayerError(PlaybackException error) {
                  heard.add(error.getErrorCodeName());
                }
              });
          player.setVideoSurfaceView(view);
          player.setMediaItem(MediaItem.fromUri(uri));
          player.prepare();
        });
  }

  @After
  public void release() {
    if (player != null) {
      instrumentation.runOnMainSync(player::release);
    }
  }

  /** A busy machine may drop any frame of a run, so the colours are judged while it stands. */
  private void seeksAndPlaysToTheEnd() throws Exception {
    awaitOnScreen(Color.RED);
    instrumentation.runOnMainSync(() -> player.seekTo(1200));
    awaitOnScreen(Color.BLUE);
    instrumentation.runOnMainSync(() -> player.seekTo(700));
    awaitOnScreen(Color.GREEN);
    instrumentation.runOnMainSync(player::play);
    expect("ended");
    assertEquals(2000, onMain(player::getCurrentPosition), 100);
    instrumentation.runOnMainSync(
        () -> {
          player.pause();
          player.seekTo(1700);
        });
    awaitOnScreen(Color.YELLOW);
  }

  @Test
  public void playsH264AndAac() throws Exception {
    open(Uri.fromFile(mp4()));
    seeksAndPlaysToTheEnd();
    assertEquals(MediaFormat.MIMETYPE_AUDIO_AAC, onMain(player::getAudioFormat).sampleMimeType);
    assertTrue(onMain(player::getAudioDecoderCounters).renderedOutputBufferCount > 0);
  }

  @Test
  public void playsVp9AndOpus() throws Exception {
    open(Uri.fromFile(webm()));
    seeksAndPlaysToTheEnd();
    assertEquals(MediaFormat.MIMETYPE_AUDIO_OPUS, onMain(player::getAudioFormat).sampleMimeType);
  }

  @Test
  public void playsHlsFromLoopback() throws Exception {
    Track video = pictures(MediaFormat.MIMETYPE_VIDEO_AVC);
    String list =
        "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n0.ts\n#EXTINF:1,\n1.ts\n#EXT-X-ENDLIST\n";
    try (Site site =
        new Site(
            Map.of(
                "list.m3u8",
                list.getBytes(),
                "0.ts",
                TransportStream.of(video, 0, FRAMES / 2),
                "1.ts",
                TransportStream.of(video, FRAMES / 2, FRAMES)))) {
      open(site.uriOf("list.m3u8"));
      seeksAndPlaysToTheEnd();
    }
  }

  @Test
  public void tellsOfSamplesThatCannotBeDecoded() throws Exception {
    open(
        Uri.fromFile(
            garbled(MediaFormat.MIMETYPE_VIDEO_AVC, MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4)));
    expect("ERROR_CODE_DECODING_FAILED");
  }

  @Test
  public void tellsOfAFileWhoseHeaderIsGone() throws Exception {
    byte[] bytes = Files.readAllBytes(mp4().toPath());
    Arrays.fill(bytes, 0, 64, (byte) 7);
    open(Uri.fromFile(file(bytes)));
    expect("ERROR_CODE_PARSING_CONTAINER_UNSUPPORTED");
  }
}
