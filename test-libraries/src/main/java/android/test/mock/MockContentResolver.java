package android.test.mock;

import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.Context;
import android.content.IContentProvider;
import android.database.ContentObserver;
import android.net.Uri;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A resolver that knows only the providers that a test adds, and tells no observer. */
public class MockContentResolver extends ContentResolver {
  private final Map<String, ContentProvider> providers = new HashMap<>();

  public MockContentResolver() {
    this(null);
  }

  public MockContentResolver(@Nullable Context context) {
    super(context);
  }

  public void addProvider(String name, ContentProvider provider) {
    providers.put(name, provider);
  }

  @Override
  protected @Nullable IContentProvider acquireProvider(Context context, String name) {
    return acquireExistingProvider(context, name);
  }

  @Override
  protected @Nullable IContentProvider acquireUnstableProvider(Context context, String name) {
    return acquireExistingProvider(context, name);
  }

  @Override
  protected @Nullable IContentProvider acquireExistingProvider(Context context, String name) {
    ContentProvider provider = providers.get(name);
    return provider == null ? null : provider.getIContentProvider();
  }

  @Override
  public boolean releaseProvider(IContentProvider provider) {
    return true;
  }

  @Override
  public boolean releaseUnstableProvider(IContentProvider provider) {
    return true;
  }

  @Override
  public void unstableProviderDied(IContentProvider provider) {}

  @Override
  public void notifyChange(Uri uri, @Nullable ContentObserver observer) {}

  @Override
  public void notifyChange(Uri uri, @Nullable ContentObserver observer, boolean syncToNetwork) {}

  @Override
  public void notifyChange(Uri uri, @Nullable ContentObserver observer, int flags) {}

  @Override
  public void notifyChange(Collection<Uri> uris, @Nullable ContentObserver observer, int flags) {}
}
