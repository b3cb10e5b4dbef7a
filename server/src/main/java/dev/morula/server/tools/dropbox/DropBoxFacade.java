package dev.morula.server.tools.dropbox;

import android.Manifest;
import android.os.Build;
import android.os.DropBoxManager;
import android.os.ParcelFileDescriptor;
import android.util.ExceptionUtils;
import com.android.internal.os.IDropBoxManagerService;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The {@code dropbox} service. */
@Facade
final class DropBoxFacade extends IDropBoxManagerService.Default {
  private final DropBox dropBox;
  private final PackageRegistry registry;

  DropBoxFacade(DropBox dropBox, PackageRegistry registry) {
    this.dropBox = dropBox;
    this.registry = registry;
  }

  @Override
  public void addData(String tag, byte[] data, int flags) {
    if (flags != DropBoxManager.IS_TEXT) {
      throw Unsupported.of("a drop box entry that is not plain text");
    }
    dropBox.add(tag, data);
  }

  @Override
  public void addFile(String tag, ParcelFileDescriptor file, int flags) {
    try (var in = new ParcelFileDescriptor.AutoCloseInputStream(file)) {
      addData(tag, in.readNBytes(DropBox.MAX_BYTES), flags);
    } catch (IOException e) {
      throw ExceptionUtils.wrap(e);
    }
  }

  /** No tag can be switched off. */
  @Override
  public boolean isTagEnabled(String tag) {
    return true;
  }

  @Override
  public DropBoxManager.@Nullable Entry getNextEntryWithAttribution(
      @Nullable String tag, long after, String callingPackage, @Nullable String attributionTag) {
    Packages packages = registry.snapshot();
    packages
        .permissions()
        .enforce(
            packages.targetsAtLeast(Caller.current().uid(), Build.VERSION_CODES.VANILLA_ICE_CREAM)
                ? Manifest.permission.READ_DROPBOX_DATA
                : Manifest.permission.READ_LOGS,
            Caller.current(),
            "reading the drop box");
    for (DropBox.Entry entry : dropBox.after(after)) {
      if (tag == null || tag.equals(entry.tag())) {
        return new DropBoxManager.Entry(
            entry.tag(), entry.time(), DropBoxManagerService.read(entry));
      }
    }
    return null;
  }
}
