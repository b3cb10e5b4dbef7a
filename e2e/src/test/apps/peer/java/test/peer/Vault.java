package test.peer;

import android.net.Uri;
import android.os.ParcelFileDescriptor;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.PrintWriter;

/** A private provider of one file, which others reach only by a grant. */
public class Vault extends Notes {
  static final Uri SECRET = Uri.parse("content://test.peer.vault/secret");

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    File file = new File(getContext().getCacheDir(), "secret");
    try (var out = new PrintWriter(file)) {
      out.println("a secret");
    }
    return ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY);
  }

  /** Open to those who hold a permission. */
  public static class Guarded extends Vault {}
}
