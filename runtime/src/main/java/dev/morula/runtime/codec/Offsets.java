package dev.morula.runtime.codec;

/** Where FFmpeg 7.1 keeps the fields that we use, on x86-64. */
final class Offsets {
  private Offsets() {}

  /** {@code AVFormatContext}. */
  static final class Container {
    static final int IFORMAT = 8;
    static final int PB = 32;
    static final int NB_STREAMS = 44;
    static final int STREAMS = 48;
    static final int START_TIME = 96;
    static final int DURATION = 104;
    static final int BIT_RATE = 112;
    static final int METADATA = 192;
    static final int DURATION_ESTIMATION_METHOD = 300;

    private Container() {}
  }

  /** {@code AVStream}. */
  static final class Track {
    static final int CODECPAR = 16;
    static final int TIME_BASE = 32;
    static final int DURATION = 48;
    static final int NB_FRAMES = 56;
    static final int DISPOSITION = 64;
    static final int DISCARD = 68;
    static final int METADATA = 80;
    static final int AVG_FRAME_RATE = 88;
    static final int ATTACHED_PIC = 96;

    private Track() {}
  }

  /** {@code AVCodecParameters}. */
  static final class Parameters {
    static final int CODEC_TYPE = 0;
    static final int CODEC_ID = 4;
    static final int EXTRADATA = 16;
    static final int CODED_SIDE_DATA = 32;
    static final int NB_CODED_SIDE_DATA = 40;
    static final int FORMAT = 44;
    static final int BIT_RATE = 48;
    static final int BITS_PER_CODED_SAMPLE = 56;
    static final int BITS_PER_RAW_SAMPLE = 60;
    static final int PROFILE = 64;
    static final int WIDTH = 72;
    static final int HEIGHT = 76;
    static final int CH_LAYOUT = 128;
    static final int NB_CHANNELS = 132;
    static final int SAMPLE_RATE = 152;
    static final int FRAME_SIZE = 160;

    private Parameters() {}
  }

  /** {@code AVPacket}. */
  static final class Packet {
    static final int PTS = 8;
    static final int DTS = 16;
    static final int DATA = 24;

    static final int STREAM_INDEX = 36;
    static final int FLAGS = 40;
    static final int DURATION = 64;

    private Packet() {}
  }

  /** {@code AVFrame}. */
  static final class Frame {
    static final int DATA = 0;
    static final int LINESIZE = 64;
    static final int WIDTH = 104;
    static final int HEIGHT = 108;
    static final int NB_SAMPLES = 112;
    static final int FORMAT = 116;
    static final int PICT_TYPE = 124;
    static final int PTS = 136;
    static final int SAMPLE_RATE = 192;
    static final int COLOR_RANGE = 296;
    static final int COLORSPACE = 308;
    static final int CH_LAYOUT = 408;
    static final int NB_CHANNELS = 412;
    static final int DURATION = 432;

    private Frame() {}
  }

  /** {@code AVCodecContext}. */
  static final class Coder {
    static final int EXTRADATA = 72;
    static final int FRAMERATE = 100;
    static final int SAMPLE_FMT = 348;
    static final int FRAME_SIZE = 376;

    private Coder() {}
  }

  /** {@code AVIndexEntry}. */
  static final class IndexEntry {
    static final int FLAGS_AND_SIZE = 16;
    static final int BYTES = 24;

    private IndexEntry() {}
  }

  /** {@code AVIOContext}. */
  static final class Io {
    static final int BUFFER = 8;

    private Io() {}
  }
}
