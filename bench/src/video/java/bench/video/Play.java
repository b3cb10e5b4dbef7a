package bench.video;

import android.app.Activity;
import android.net.Uri;
import android.os.Bundle;
import android.os.SystemClock;
import android.util.Log;
import android.view.SurfaceView;
import androidx.media3.common.MediaItem;
import androidx.media3.common.PlaybackException;
import androidx.media3.common.Player;
import androidx.media3.exoplayer.ExoPlayer;
import java.io.File;
import java.io.IOException;

/**
 * Plays a clip with ExoPlayer, and logs the share of its frames that were not shown. The first
 * start makes the clip.
 */
public final class Play extends Activity implements Player.Listener {
  private static final String TAG = "Playback";

  private ExoPlayer player;
  private long start;
  private long startCpu;

  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    File clip = new File(getFilesDir(), "clip.mp4");
    if (!clip.exists()) {
      new Thread(
              () -> {
                try {
                  Clip.write(clip);
                  Log.i(TAG, "end " + clip.length());
                } catch (IOException e) {
                  Log.i(TAG, "end " + e);
                }
              })
          .start();
      return;
    }
    SurfaceView view = new SurfaceView(this);
    setContentView(view);
    player = new ExoPlayer.Builder(this).build();
    player.addListener(this);
    player.setVideoSurfaceView(view);
    player.setMediaItem(MediaItem.fromUri(Uri.fromFile(clip)));
    player.prepare();
  }

  @Override
  public void onRenderedFirstFrame() {
    start = SystemClock.uptimeMillis();
    startCpu = android.os.Process.getElapsedCpuTime();
    player.play();
  }

  @Override
  public void onPlaybackStateChanged(int state) {
    if (state == Player.STATE_ENDED) {
      int shown = player.getVideoDecoderCounters().renderedOutputBufferCount;
      long millis = SystemClock.uptimeMillis() - start;
      Log.i(
          TAG,
          "end "
              + 100.0 * (Clip.FRAMES - shown) / Clip.FRAMES
              + " "
              + 100.0 * (android.os.Process.getElapsedCpuTime() - startCpu) / millis
              + " "
              + millis);
    }
  }

  @Override
  public void onPlayerError(PlaybackException error) {
    Log.i(TAG, "end " + error);
  }
}
