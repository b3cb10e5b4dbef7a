package dev.morula.runtime.input;

import android.os.IBinder;
import android.view.InputEvent;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;

/** What goes through an input channel. No call waits. */
final class ChannelCalls {
  record Numbered(int sequence, InputEvent event) {}

  record Finished(int sequence, boolean handled) {}

  record Sent(IBinder sender, Numbered numbered) {}

  // To the window.
  static final Call<Numbered, Codec.Nothing> EVENT =
      Call.oneWay(
          1,
          new Codec<>(
              (out, it) -> {
                out.writeInt(it.sequence());
                it.event().writeToParcel(out, 0);
              },
              in -> new Numbered(in.readInt(), InputEvent.CREATOR.createFromParcel(in))));
  static final Call<Boolean, Codec.Nothing> FOCUS = Call.oneWay(2, Codec.BOOLEAN);
  static final Call<Boolean, Codec.Nothing> TOUCH_MODE = Call.oneWay(3, Codec.BOOLEAN);

  // From the window.
  static final Call<IBinder, Codec.Nothing> CONNECT = Call.oneWay(1, Codec.BINDER);
  static final Call<Finished, Codec.Nothing> FINISHED =
      Call.oneWay(
          2,
          new Codec<>(
              (out, it) -> {
                out.writeInt(it.sequence());
                out.writeBoolean(it.handled());
              },
              in -> new Finished(in.readInt(), in.readBoolean())));

  // To a relay, which answers with FINISHED.
  static final Call<Sent, Codec.Nothing> SEND =
      Call.oneWay(
          1,
          new Codec<>(
              (out, it) -> {
                out.writeStrongBinder(it.sender());
                EVENT.argument().writer().accept(out, it.numbered());
              },
              in ->
                  new Sent(Codec.BINDER.reader().apply(in), EVENT.argument().reader().apply(in))));

  private ChannelCalls() {}
}
