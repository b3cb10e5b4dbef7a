package android.test.mock;

import android.content.ContentProvider;
import android.content.ContentProviderOperation;
import android.content.ContentProviderResult;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.IContentProvider;
import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteCallback;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A provider whose methods throw until a test overrides them. */
public class MockContentProvider extends ContentProvider {
  private final IBinder binder = new Binder();

  protected MockContentProvider() {
    this(new ContextWrapper(null));
  }

  public MockContentProvider(Context context) {
    this(context, "", "", null);
  }

  public MockContentProvider(
      Context context,
      String readPermission,
      String writePermission,
      PathPermission @Nullable [] paths) {
    super(context, readPermission, writePermission, paths);
  }

  public static void attachInfoForTesting(
      ContentProvider provider, Context context, ProviderInfo info) {
    provider.attachInfoForTesting(context, info);
  }

  /** Calls go straight to the test's methods, past the checks of authority and permission. */
  @Override
  public final IContentProvider getIContentProvider() {
    return (IContentProvider)
        Proxy.newProxyInstance(
            MockContentProvider.class.getClassLoader(),
            new Class<?>[] {IContentProvider.class},
            (self, method, arguments) -> answer(self, method.getName(), arguments));
  }

  /** Most of these calls take the caller's attribution first. */
  @SuppressWarnings("unchecked")
  private @Nullable Object answer(Object self, String method, Object[] a) throws Exception {
    return switch (method) {
      case "query" -> query((Uri) a[1], (String[]) a[2], (Bundle) a[3], null);
      case "insert" -> insert((Uri) a[1], (ContentValues) a[2], (Bundle) a[3]);
      case "bulkInsert" -> bulkInsert((Uri) a[1], (ContentValues[]) a[2]);
      case "update" -> update((Uri) a[1], (ContentValues) a[2], (Bundle) a[3]);
      case "delete" -> delete((Uri) a[1], (Bundle) a[2]);
      case "applyBatch" -> applyBatch((String) a[1], (ArrayList<ContentProviderOperation>) a[2]);
      case "call" -> call((String) a[1], (String) a[2], (String) a[3], (Bundle) a[4]);
      case "getType" -> getType((Uri) a[a.length - 1]);
      case "getTypeAsync" -> {
        var result = new Bundle();
        result.putString(ContentResolver.REMOTE_CALLBACK_RESULT, getType((Uri) a[1]));
        ((RemoteCallback) a[2]).sendResult(result);
        yield null;
      }
      case "getStreamTypes" -> getStreamTypes((Uri) a[1], (String) a[2]);
      case "openFile" -> openFile((Uri) a[1], (String) a[2]);
      case "openAssetFile" -> openAssetFile((Uri) a[1], (String) a[2]);
      case "openTypedAssetFile" -> openTypedAssetFile((Uri) a[1], (String) a[2], (Bundle) a[3]);
      case "createCancellationSignal" -> null;
      case "asBinder" -> binder;
      case "hashCode" -> hashCode();
      case "equals" -> System.identityHashCode(self) == System.identityHashCode(a[0]);
      case "toString" -> toString();
      default -> throw new UnsupportedOperationException("mock object, not implemented");
    };
  }

  @Override
  public boolean onCreate() {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] columns,
      @Nullable String where,
      String @Nullable [] values,
      @Nullable String order) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getType(Uri uri) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public Uri insert(Uri uri, @Nullable ContentValues values) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int delete(Uri uri, @Nullable String where, String @Nullable [] values) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues changes,
      @Nullable String where,
      String @Nullable [] values) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int bulkInsert(Uri uri, ContentValues[] values) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public void attachInfo(Context context, ProviderInfo info) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  @SuppressWarnings("NonApiType") // Android's own signature.
  public ContentProviderResult[] applyBatch(ArrayList<ContentProviderOperation> operations) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public Bundle call(String method, @Nullable String argument, @Nullable Bundle extras) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String[] getStreamTypes(Uri uri, String filter) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public AssetFileDescriptor openTypedAssetFile(Uri uri, String type, @Nullable Bundle options) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }
}
