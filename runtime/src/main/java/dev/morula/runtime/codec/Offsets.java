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
    static final int DISPOSITION = 64;
    static final int METADATA = 80;
    static final int ATTACHED_PIC = 96;

    private Track() {}
  }

  /** {@code AVCodecParameters}. */
  static final class Parameters {
    static final int CODEC_TYPE = 0;
    static final int CODEC_ID = 4;
    static final int BITS_PER_CODED_SAMPLE = 56;
    static final int BITS_PER_RAW_SAMPLE = 60;
    static final int WIDTH = 72;
    static final int HEIGHT = 76;
    static final int CH_LAYOUT = 128;
    static final int NB_CHANNELS = 132;
    static final int SAMPLE_RATE = 152;

    private Parameters() {}
  }

  /** {@code AVPacket}. */
  static final class Packet {
    static final int PTS = 8;
    static final int DTS = 16;
    static final int DATA = 24;
    static final int SIZE = 32;
    static final int STREAM_INDEX = 36;
    static final int DURATION = 64;

    private Packet() {}
  }

  /** {@code AVFrame}. */
  static final class Samples {
    static final int NB_SAMPLES = 112;
    static final int FORMAT = 116;
    static final int PTS = 136;
    static final int SAMPLE_RATE = 192;
    static final int CH_LAYOUT = 408;

    private Samples() {}
  }

  /** {@code AVCodecContext}. */
  static final class Encoder {
    static final int SAMPLE_FMT = 348;
    static final int FRAME_SIZE = 376;

    private Encoder() {}
  }

  /** {@code AVIOContext}. */
  static final class Io {
    static final int BUFFER = 8;

    private Io() {}
  }
}
