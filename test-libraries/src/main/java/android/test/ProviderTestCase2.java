package android.test;

import static java.util.Objects.requireNonNull;

import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.Context;
import android.test.mock.MockContentResolver;
import org.jspecify.annotations.Nullable;

/** Tests a provider through a resolver that knows no other. */
public abstract class ProviderTestCase2<T extends ContentProvider> extends AndroidTestCase {
  private final Class<T> type;
  private final String authority;
  private @Nullable IsolatedProvider<T> made;

  public ProviderTestCase2(Class<T> type, String authority) {
    this.type = type;
    this.authority = authority;
  }

  public static <T extends ContentProvider> ContentResolver newResolverWithContentProviderFromSql(
      Context context,
      String prefix,
      Class<T> type,
      String authority,
      String database,
      int version,
      String sql)
      throws IllegalAccessException, InstantiationException {
    return IsolatedProvider.fromSql(context, prefix, type, authority, database, version, sql);
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    made = IsolatedProvider.of(type, authority, getContext());
  }

  @Override
  protected void tearDown() throws Exception {
    getProvider().shutdown();
    super.tearDown();
  }

  public T getProvider() {
    return requireNonNull(made).provider();
  }

  public MockContentResolver getMockContentResolver() {
    return requireNonNull(made).resolver();
  }

  public IsolatedContext getMockContext() {
    return requireNonNull(made).context();
  }
}
