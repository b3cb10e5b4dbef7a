package dev.morula.runtime.audio;

import android.media.MediaDataSource;
import android.media.MediaPlayer;
import android.media.PlaybackParams;
import android.media.SyncParams;
import android.media.VolumeShaper;
import android.os.IBinder;
import android.os.Parcel;
import android.os.PersistableBundle;
import android.view.Surface;
import dev.morula.runtime.codec.MediaInfo;
import dev.morula.runtime.codec.Sources;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.NativeField;
import dev.morula.runtime.video.VideoOutput;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Serves(MediaPlayer.class)
@Ignores(
    reason = "Nobody hears the speaker",
    methods = {
      "native_init",
      "attachAuxEffect",
      "_setAuxEffectSendLevel",
      "native_enableDeviceCallback"
    })
public final class MediaPlayerNatives {
  // MediaPlayer's private INVOKE_ID_*.
  private static final int GET_TRACK_INFO = 1;
  private static final int SELECT_TRACK = 4;
  private static final int SET_VIDEO_SCALE_MODE = 6;
  private static final int GET_SELECTED_TRACK = 7;
  private static final int BAD_VALUE = -22;

  private static final NativeField<MediaPlayer, Player> HALF =
      new NativeField<>(
          Player.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private MediaPlayerNatives() {}

  public static void native_setup(
      MediaPlayer player, Object weak, Parcel attribution, int session) {
    HALF.attach(
        player, new Player((what, a, b) -> postEventFromNative(weak, what, a, b, null), session));
  }

  public static void _release(MediaPlayer player) {
    HALF.detach(player).ifPresent(half -> half.reset(false));
  }

  public static void native_finalize(MediaPlayer player) {
    _release(player);
  }

  public static void _reset(MediaPlayer player) {
    HALF.of(player).reset(false);
  }

  public static void _setDataSource(
      MediaPlayer player, FileDescriptor file, long offset, long length) throws IOException {
    HALF.of(player).setSource("setDataSourceFD", () -> Sources.of(file, offset, length));
  }

  public static void _setDataSource(MediaPlayer player, MediaDataSource source) throws IOException {
    HALF.of(player).setSource("setDataSourceCallback", () -> Sources.of(source));
  }

  public static void nativeSetDataSource(
      MediaPlayer player,
      @Nullable IBinder http,
      String uri,
      String @Nullable [] names,
      String @Nullable [] values)
      throws IOException {
    HALF.of(player).setSource("setDataSource", () -> Sources.of(http, uri, names, values));
  }

  public static void _setVideoSurface(MediaPlayer player, @Nullable Surface surface) {
    HALF.of(player).setSurface(surface == null ? null : VideoOutput.queueOf(surface));
  }

  public static int _prepare(MediaPlayer player, Parcel id) throws IOException {
    HALF.of(player).prepare();
    return 0;
  }

  public static int _prepareAsync(MediaPlayer player, Parcel id) {
    HALF.of(player).prepareAsync();
    return 0;
  }

  public static void _start(MediaPlayer player) {
    HALF.of(player).start();
  }

  public static void _pause(MediaPlayer player) {
    HALF.of(player).pause();
  }

  public static void _stop(MediaPlayer player) {
    HALF.of(player).stop();
  }

  public static void _seekTo(MediaPlayer player, long millis, int mode) {
    HALF.of(player).seek(millis, mode);
  }

  public static void _notifyAt(MediaPlayer player, long micros) {
    HALF.of(player).notifyAt(micros);
  }

  public static boolean isPlaying(MediaPlayer player) {
    return HALF.of(player).isPlaying();
  }

  public static boolean isLooping(MediaPlayer player) {
    return HALF.of(player).isLooping();
  }

  public static int getCurrentPosition(MediaPlayer player) {
    return (int) HALF.of(player).position();
  }

  public static int getDuration(MediaPlayer player) {
    return HALF.of(player).duration();
  }

  public static int getVideoWidth(MediaPlayer player) {
    return HALF.of(player).video().shownSize().getWidth();
  }

  public static int getVideoHeight(MediaPlayer player) {
    return HALF.of(player).video().shownSize().getHeight();
  }

  public static PlaybackParams getPlaybackParams(MediaPlayer player) {
    return HALF.of(player).params();
  }

  public static SyncParams getSyncParams(MediaPlayer player) {
    return HALF.of(player).sync();
  }

  public static int _getAudioStreamType(MediaPlayer player) {
    return HALF.of(player).streamType();
  }

  public static int getAudioSessionId(MediaPlayer player) {
    return HALF.of(player).session();
  }

  public static void setLooping(MediaPlayer player, boolean looping) {
    HALF.of(player).setLooping(looping);
  }

  public static void setPlaybackParams(MediaPlayer player, PlaybackParams params) {
    HALF.of(player).setParams(params);
  }

  public static void setSyncParams(MediaPlayer player, SyncParams params) {
    HALF.of(player).setSync(params);
  }

  public static void _setAudioStreamType(MediaPlayer player, int type) {
    HALF.of(player).setStreamType(type);
  }

  public static void native_setAudioSessionId(MediaPlayer player, int session) {
    HALF.of(player).setSession(session);
  }

  public static void setNextMediaPlayer(MediaPlayer player, @Nullable MediaPlayer next) {
    HALF.of(player).setNext(next == null ? null : HALF.of(next));
  }

  /** Nobody hears it, but it throws after a release. */
  public static void _setVolume(MediaPlayer player, float left, float right) {
    HALF.of(player);
  }

  /** The parameter is the attributes, which the audio service has been told. */
  public static boolean setParameter(MediaPlayer player, int key, Parcel value) {
    HALF.of(player);
    return true;
  }

  public static boolean native_setOutputDevice(MediaPlayer player, int device) {
    return HALF.find(player).isPresent();
  }

  public static int[] native_getRoutedDeviceIds(MediaPlayer player) {
    return AudioDevices.routed(
        AudioDevices.SPEAKER, HALF.find(player).filter(Player::isPlaying).isPresent());
  }

  public static int native_applyVolumeShaper(
      MediaPlayer player, VolumeShaper.Configuration curve, VolumeShaper.Operation operation) {
    return HALF.find(player)
        .map(half -> half.shapers.apply(curve, operation))
        .orElse(Player.INVALID_OPERATION);
  }

  public static VolumeShaper.@Nullable State native_getVolumeShaperState(
      MediaPlayer player, int id) {
    return HALF.find(player).map(half -> half.shapers.state(id)).orElse(null);
  }

  public static PersistableBundle native_getMetrics(MediaPlayer player) {
    var metrics = new PersistableBundle();
    MediaInfo media = HALF.of(player).media();
    if (media != null) {
      metrics.putLong(MediaPlayer.MetricsConstants.DURATION, player.getDuration());
      media
          .first(MediaInfo.Sound.class)
          .ifPresent(
              sound ->
                  metrics.putString(
                      MediaPlayer.MetricsConstants.MIME_TYPE_AUDIO, sound.mimeType()));
    }
    return metrics;
  }

  /** What a {@code MediaController} asks before it shows its buttons. */
  public static boolean native_getMetadata(
      MediaPlayer player, boolean updatesOnly, boolean filtered, Parcel reply) {
    if (HALF.of(player).media() == null) {
      return false;
    }
    int[] keys = {
      android.media.Metadata.PAUSE_AVAILABLE,
      android.media.Metadata.SEEK_BACKWARD_AVAILABLE,
      android.media.Metadata.SEEK_FORWARD_AVAILABLE,
      android.media.Metadata.SEEK_AVAILABLE
    };
    int entrySize = 4 * Integer.BYTES;
    reply.writeInt(2 * Integer.BYTES + keys.length * entrySize);
    reply.writeInt(0x4d455441); // "META"
    for (int key : keys) {
      reply.writeInt(entrySize);
      reply.writeInt(key);
      reply.writeInt(android.media.Metadata.BOOLEAN_VAL);
      reply.writeBoolean(
          key == android.media.Metadata.PAUSE_AVAILABLE || player.getDuration() >= 0);
    }
    reply.setDataPosition(0);
    return true;
  }

  public static int native_invoke(MediaPlayer player, Parcel request, Parcel reply) {
    MediaInfo media = HALF.of(player).media();
    request.setDataPosition(0);
    request.enforceInterface("android.media.IMediaPlayer");
    int call = request.readInt();
    if (call == SET_VIDEO_SCALE_MODE) {
      HALF.of(player).setScalingMode(request.readInt());
      return 0;
    } else if (media == null) {
      return Player.INVALID_OPERATION;
    }
    List<Integer> types = media.tracks().stream().map(MediaPlayerNatives::typeOf).toList();
    switch (call) {
      case GET_TRACK_INFO -> {
        reply.writeInt(types.size());
        media.tracks().forEach(track -> write(track, reply));
      }
      case GET_SELECTED_TRACK -> reply.writeInt(types.indexOf(request.readInt()));
      case SELECT_TRACK -> {
        int index = request.readInt();
        if (index < 0 || index >= types.size()) {
          return BAD_VALUE;
        } else if (types.indexOf(types.get(index)) != index) {
          throw Unsupported.of("a change of track in MediaPlayer");
        }
      }
      default -> {
        return Player.INVALID_OPERATION;
      }
    }
    return 0;
  }

  private static int typeOf(MediaInfo.Track track) {
    return track instanceof MediaInfo.Sound
        ? MediaPlayer.TrackInfo.MEDIA_TRACK_TYPE_AUDIO
        : MediaPlayer.TrackInfo.MEDIA_TRACK_TYPE_VIDEO;
  }

  private static void write(MediaInfo.Track track, Parcel to) {
    to.writeBoolean(true); // It is not null.
    to.writeInt(typeOf(track));
    to.writeString(track.mimeType());
    to.writeString(track instanceof MediaInfo.Sound sound ? sound.language() : "und");
    if (track instanceof MediaInfo.Sound) {
      to.writeBoolean(false); // It has no haptic channels.
    }
  }

  @Hidden(value = MediaPlayer.class, member = "mNativeContext")
  private static native long handle(MediaPlayer owner);

  @Hidden(value = MediaPlayer.class, member = "mNativeContext")
  private static native void setHandle(MediaPlayer owner, long handle);

  @Hidden(MediaPlayer.class)
  private static native void postEventFromNative(
      Object weakOwner, int what, int arg1, int arg2, @Nullable Object payload);
}
