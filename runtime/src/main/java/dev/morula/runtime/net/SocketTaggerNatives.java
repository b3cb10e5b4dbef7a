package dev.morula.runtime.net;

import dalvik.system.SocketTagger;
import dev.morula.runtime.link.Serves;
import java.net.DatagramSocket;
import java.net.Socket;

@Serves(SocketTagger.class)
public final class SocketTaggerNatives {
  private SocketTaggerNatives() {}

  // Traffic is not counted, so a tag has nothing to be counted under.

  public static void tag(SocketTagger tagger, Socket socket) {}

  public static void untag(SocketTagger tagger, Socket socket) {}

  public static void tag(SocketTagger tagger, DatagramSocket socket) {}

  public static void untag(SocketTagger tagger, DatagramSocket socket) {}
}
