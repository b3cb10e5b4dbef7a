package android.test;

import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.Context;
import android.content.pm.ProviderInfo;
import android.database.DatabaseUtils;
import android.test.mock.MockContentResolver;
import java.io.File;

/** A provider with a resolver and a context of its own, whose files have the prefix "test.". */
record IsolatedProvider<T extends ContentProvider>(
    T provider, MockContentResolver resolver, IsolatedContext context) {
  static final String PREFIX = "test.";

  @SuppressWarnings("ClassNewInstance") // Its exceptions are the API of its callers.
  static <T extends ContentProvider> IsolatedProvider<T> of(
      Class<T> type, String authority, Context files)
      throws IllegalAccessException, InstantiationException {
    var resolver = new MockContentResolver();
    var context =
        new IsolatedContext(resolver, new RenamingDelegatingContext(files, PREFIX)) {
          @Override
          public Context getApplicationContext() {
            return this;
          }

          @Override
          public File getDir(String name, int mode) {
            return super.getDir("mockcontext2_" + name, mode);
          }
        };
    T provider = type.newInstance();
    var info = new ProviderInfo();
    info.authority = authority;
    provider.attachInfoForTesting(context, info);
    resolver.addProvider(authority, provider);
    return new IsolatedProvider<>(provider, resolver, context);
  }

  /** Fills the provider's database before the provider is made. */
  static <T extends ContentProvider> ContentResolver fromSql(
      Context files,
      String prefix,
      Class<T> type,
      String authority,
      String database,
      int version,
      String sql)
      throws IllegalAccessException, InstantiationException {
    var resolver = new MockContentResolver();
    var context = new IsolatedContext(resolver, new RenamingDelegatingContext(files, prefix));
    DatabaseUtils.createDbFromSqlStatements(context, database, version, sql);
    resolver.addProvider(
        authority, RenamingDelegatingContext.providerWithRenamedContext(type, context, "", true));
    return resolver;
  }
}
