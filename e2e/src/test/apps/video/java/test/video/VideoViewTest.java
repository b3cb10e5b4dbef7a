package test.video;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Rect;
import android.media.MediaFormat;
import android.media.MediaMuxer;
import android.media.MediaPlayer;
import android.view.Surface;
import android.view.TextureView;
import android.widget.VideoView;
import java.io.File;
import org.junit.Test;

public class VideoViewTest extends VideoTest {
  private volatile MediaPlayer player;

  private VideoView open(File file) throws Exception {
    VideoView view = show(VideoView::new);
    instrumentation.runOnMainSync(
        () -> {
          view.setOnPreparedListener(
              prepared -> {
                player = prepared;
                prepared.setOnSeekCompleteListener(
                    it -> heard.add("at " + it.getCurrentPosition()));
                heard.add(prepared.getVideoWidth() + "x" + prepared.getVideoHeight());
              });
          view.setOnCompletionListener(it -> heard.add("ended"));
          view.setOnErrorListener((it, what, extra) -> heard.add("error " + extra));
          view.setVideoPath(file.getPath());
        });
    return view;
  }

  @Test
  public void seeksAndPlaysToTheEnd() throws Exception {
    VideoView view = open(mp4());
    expect("160x96");
    player.seekTo(1400);
    expect("at 1000");
    awaitOnScreen(Color.BLUE);
    player.seekTo(700, MediaPlayer.SEEK_CLOSEST);
    expect("at 700");
    awaitOnScreen(Color.GREEN);
    instrumentation.runOnMainSync(view::start);
    expect("ended");
    awaitOnScreen(Color.YELLOW);
  }

  @Test
  public void turnsAVideoThatWasRecordedUpright() throws Exception {
    VideoView view =
        open(
            mux(
                MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4,
                90,
                pictures(MediaFormat.MIMETYPE_VIDEO_AVC)));
    expect("96x160");
    player.seekTo(0);
    awaitOnScreen(Color.RED);
    await(
        "the black corner at the top right",
        () -> {
          Rect place = new Rect();
          onMain(() -> view.getGlobalVisibleRect(place));
          Bitmap screen = instrumentation.getUiAutomation().takeScreenshot();
          int inset = place.width() / 12;
          return isNear(Color.BLACK, screen.getPixel(place.right - inset, place.top + inset))
              && isNear(Color.RED, screen.getPixel(place.left + inset, place.top + inset));
        });
  }

  @Test
  public void tellsOfDamage() throws Exception {
    open(garbled(MediaFormat.MIMETYPE_VIDEO_VP9, MediaMuxer.OutputFormat.MUXER_OUTPUT_WEBM));
    expect("160x96");
    player.seekTo(0);
    expect("error " + MediaPlayer.MEDIA_ERROR_MALFORMED);
  }

  @Test
  public void aPlayerLoopsInATextureView() throws Exception {
    TextureView view = show(TextureView::new);
    await("the texture", () -> onMain(view::isAvailable));
    MediaPlayer looping = new MediaPlayer();
    looping.setDataSource(webm().getPath());
    looping.setSurface(new Surface(view.getSurfaceTexture()));
    looping.setLooping(true);
    looping.prepare();
    looping.seekTo(1500);
    awaitOnScreen(Color.YELLOW);
    looping.start();
    awaitOnScreen(Color.RED);
    looping.release();
  }
}
