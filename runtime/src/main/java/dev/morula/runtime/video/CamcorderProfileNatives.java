package dev.morula.runtime.video;

import android.media.CamcorderProfile;
import android.media.EncoderProfiles;
import android.media.MediaCodecInfo;
import android.media.MediaRecorder;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What both cameras record: H.264 at 30 frames a second and AAC, in MPEG-4. */
@Serves(CamcorderProfile.class)
@Ignores(reason = "There is nothing to prepare", methods = "native_init")
public final class CamcorderProfileNatives {
  private record Quality(int width, int height, int bitRate) {}

  private static final int CAMERAS = 2;
  private static final int SECONDS = 60;
  private static final int FRAME_RATE = 30;
  private static final int SOUND_BIT_RATE = 96_000;
  private static final int SAMPLE_RATE = 48_000;
  private static final int CHANNELS = 1;
  private static final Quality LOWEST = new Quality(320, 240, 512_000);
  private static final Quality HIGHEST = new Quality(1280, 720, 8_000_000);
  private static final Map<Integer, Quality> QUALITIES =
      Map.of(
          CamcorderProfile.QUALITY_LOW, LOWEST,
          CamcorderProfile.QUALITY_QVGA, LOWEST,
          CamcorderProfile.QUALITY_CIF, new Quality(352, 288, 1_200_000),
          CamcorderProfile.QUALITY_VGA, new Quality(640, 480, 3_000_000),
          CamcorderProfile.QUALITY_480P, new Quality(720, 480, 3_500_000),
          CamcorderProfile.QUALITY_720P, HIGHEST,
          CamcorderProfile.QUALITY_HIGH, HIGHEST);

  private CamcorderProfileNatives() {}

  /** Each quality has its twin for a time lapse. */
  private static @Nullable Quality find(int camera, int quality) {
    int plain =
        quality >= CamcorderProfile.QUALITY_TIME_LAPSE_LOW
            ? quality - CamcorderProfile.QUALITY_TIME_LAPSE_LOW
            : quality;
    return camera >= 0 && camera < CAMERAS ? QUALITIES.get(plain) : null;
  }

  public static boolean native_has_camcorder_profile(int camera, int quality) {
    return find(camera, quality) != null;
  }

  public static CamcorderProfile native_get_camcorder_profile(int camera, int quality) {
    Quality found = find(camera, quality);
    if (found == null) {
      throw new RuntimeException("Error retrieving camcorder profile params");
    }
    return newProfile(
        SECONDS,
        quality,
        MediaRecorder.OutputFormat.MPEG_4,
        MediaRecorder.VideoEncoder.H264,
        found.bitRate(),
        FRAME_RATE,
        found.width(),
        found.height(),
        MediaRecorder.AudioEncoder.AAC,
        SOUND_BIT_RATE,
        SAMPLE_RATE,
        CHANNELS);
  }

  public static @Nullable EncoderProfiles native_get_camcorder_profiles(
      int camera, int quality, boolean advanced) {
    Quality found = find(camera, quality);
    return found == null
        ? null
        : newProfiles(
            SECONDS,
            MediaRecorder.OutputFormat.MPEG_4,
            new EncoderProfiles.VideoProfile[] {
              newVideo(
                  MediaRecorder.VideoEncoder.H264,
                  found.width(),
                  found.height(),
                  FRAME_RATE,
                  found.bitRate(),
                  MediaCodecInfo.CodecProfileLevel.AVCProfileBaseline)
            },
            new EncoderProfiles.AudioProfile[] {
              newAudio(
                  MediaRecorder.AudioEncoder.AAC,
                  CHANNELS,
                  SAMPLE_RATE,
                  SOUND_BIT_RATE,
                  MediaCodecInfo.CodecProfileLevel.AACObjectLC)
            });
  }

  @Hidden(value = CamcorderProfile.class, member = "<init>")
  private static native CamcorderProfile newProfile(
      int seconds,
      int quality,
      int fileFormat,
      int videoCodec,
      int videoBitRate,
      int frameRate,
      int width,
      int height,
      int audioCodec,
      int audioBitRate,
      int sampleRate,
      int channels);

  @Hidden(value = EncoderProfiles.class, member = "<init>")
  private static native EncoderProfiles newProfiles(
      int seconds,
      int fileFormat,
      EncoderProfiles.VideoProfile[] video,
      EncoderProfiles.AudioProfile[] audio);

  @Hidden(value = EncoderProfiles.VideoProfile.class, member = "<init>")
  private static native EncoderProfiles.VideoProfile newVideo(
      int codec, int width, int height, int frameRate, int bitRate, int profile);

  @Hidden(value = EncoderProfiles.AudioProfile.class, member = "<init>")
  private static native EncoderProfiles.AudioProfile newAudio(
      int codec, int channels, int sampleRate, int bitRate, int profile);
}
