package dev.morula.runtime.codec;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The containers that Android writes, and what it puts into each. */
public enum FileType {
  MPEG_4("mp4"),
  THREE_GPP("3gp"),
  WEBM("webm"),
  OGG("ogg"),
  AMR_NB("amr"),
  AMR_WB("amr"),
  ADTS("adts"),
  MPEG_TS("mpegts");

  /** FFmpeg's name. */
  final String muxer;

  FileType(String muxer) {
    this.muxer = muxer;
  }

  public boolean takes(Coding coding) {
    return (switch (this) {
          case MPEG_4 ->
              Set.of(
                  Coding.AVC,
                  Coding.HEVC,
                  Coding.AV1,
                  Coding.MPEG4,
                  Coding.H263,
                  Coding.AAC,
                  Coding.AMR_NB,
                  Coding.AMR_WB);
          case THREE_GPP ->
              Set.of(
                  Coding.AVC, Coding.MPEG4, Coding.H263, Coding.AAC, Coding.AMR_NB, Coding.AMR_WB);
          case WEBM -> Set.of(Coding.VP8, Coding.VP9, Coding.OPUS, Coding.VORBIS);
          case OGG -> Set.of(Coding.OPUS);
          case AMR_NB -> Set.of(Coding.AMR_NB);
          case AMR_WB -> Set.of(Coding.AMR_WB);
          case ADTS -> Set.of(Coding.AAC);
          case MPEG_TS -> Set.of(Coding.AVC, Coding.AAC);
        })
        .contains(coding);
  }

  /** FFmpeg puts AMR and H.263 only into the 3GPP flavour of MPEG-4. */
  FileType flavourFor(List<Coding> codings) {
    return this == MPEG_4
            && !Collections.disjoint(codings, Set.of(Coding.AMR_NB, Coding.AMR_WB, Coding.H263))
        ? THREE_GPP
        : this;
  }

  /** Whether its index is written at the end, and its header then changed. */
  public boolean isMpeg4() {
    return this == MPEG_4 || this == THREE_GPP;
  }
}
