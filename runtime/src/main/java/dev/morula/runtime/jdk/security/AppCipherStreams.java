package dev.morula.runtime.jdk.security;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.ServesApps;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import javax.crypto.CipherOutputStream;
import javax.crypto.NullCipher;
import jdk.internal.misc.Unsafe;

/** On Android, closing a cipher's stream reports forged data. The JDK keeps quiet about it. */
public final class AppCipherStreams {
  private AppCipherStreams() {}

  /** What an app gets for a {@link CipherInputStream}. */
  @ServesApps(value = CipherInputStream.class, as = ServesApps.Role.SUBCLASS)
  public static class Input extends CipherInputStream {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long DONE = UNSAFE.objectFieldOffset(CipherInputStream.class, "done");

    private final Cipher cipher;

    public Input(InputStream in, Cipher cipher) {
      super(in, cipher);
      this.cipher = cipher;
    }

    protected Input(InputStream in) {
      this(in, new NullCipher());
    }

    @Override
    public void close() throws IOException {
      try {
        if (!UNSAFE.getAndSetBoolean(this, DONE, true)) {
          cipher.doFinal();
        }
      } catch (AEADBadTagException e) {
        throw new IOException(e);
      } catch (GeneralSecurityException unfinished) {
        // A reader may stop in the middle of a block.
      } finally {
        super.close();
      }
    }
  }

  /** What an app gets for a {@link CipherOutputStream}. */
  @ServesApps(value = CipherOutputStream.class, as = ServesApps.Role.SUBCLASS)
  public static class Output extends CipherOutputStream {
    private final Cipher cipher;
    private boolean closed;

    public Output(OutputStream out, Cipher cipher) {
      super(out, cipher);
      this.cipher = cipher;
    }

    protected Output(OutputStream out) {
      this(out, new NullCipher());
    }

    @Override
    public void close() throws IOException {
      if (closed) {
        return;
      }
      closed = true;
      try (OutputStream target = out) {
        target.write(requireNonNullElse(cipher.doFinal(), new byte[0]));
        flush();
      } catch (GeneralSecurityException e) {
        throw new IOException(e);
      }
    }
  }
}
