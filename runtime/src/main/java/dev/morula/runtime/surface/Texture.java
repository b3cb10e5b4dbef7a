package dev.morula.runtime.surface;

import android.graphics.SurfaceTexture;
import dev.morula.runtime.sys.Handles;
import org.jspecify.annotations.Nullable;

/** A SurfaceTexture as OpenGL sees it. Its own lock guards it. */
public final class Texture {
  public final BufferQueue queue;

  /** The name of the texture that shows its frames, while it is attached. */
  public int name;

  public boolean attached;
  public long timestampNanos;

  /** What holds the frame for OpenGL, once that has asked for one. */
  public @Nullable Image image;

  /** A frame in the driver's memory. */
  public interface Image {
    void delete();
  }

  Texture(BufferQueue queue, int name, boolean attached) {
    this.queue = queue;
    this.name = name;
    this.attached = attached;
  }

  public static Texture of(SurfaceTexture texture) {
    return Handles.get(SurfaceTextureNatives.mProducer(texture), Texture.class);
  }

  synchronized void release() {
    queue.destroy();
    if (image != null) {
      image.delete();
      image = null;
    }
  }
}
