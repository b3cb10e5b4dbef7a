package test.junit3;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.test.AndroidTestCase;
import android.test.MoreAsserts;
import android.test.RenamingDelegatingContext;
import android.test.mock.MockContentProvider;
import android.test.mock.MockContentResolver;
import android.test.mock.MockResources;
import android.test.suitebuilder.annotation.LargeTest;
import com.android.internal.util.Predicate;
import java.io.IOException;
import java.util.List;

public final class MocksTest extends AndroidTestCase {
  public void testAResolverReachesItsProvider() {
    var resolver = new MockContentResolver(getContext());
    resolver.addProvider(
        "notes",
        new MockContentProvider() {
          @Override
          public Cursor query(
              Uri uri, String[] columns, String where, String[] values, String order) {
            return new MatrixCursor(columns);
          }
        });
    try (Cursor rows =
        resolver.query(Uri.parse("content://notes"), new String[] {"a", "b"}, null, null, null)) {
      MoreAsserts.assertContentsInAnyOrder(List.of(rows.getColumnNames()), "b", "a");
    }
  }

  public void testFilesAreRenamed() throws IOException {
    new RenamingDelegatingContext(getContext(), "x.").openFileOutput("f", 0).close();
    assertTrue(getContext().getFileStreamPath("x.f").exists());
  }

  public void testMocksThrow() {
    try {
      new MockResources().getString(1);
      fail();
    } catch (UnsupportedOperationException expected) {
      MoreAsserts.assertContainsRegex("mock", expected.getMessage());
    }
  }

  public void testPredicateIsThere() {
    Predicate<String> empty = String::isEmpty;
    assertTrue(empty.apply(""));
  }

  @LargeTest
  public void testAFailureIsTold() {
    MoreAsserts.assertEmpty(List.of("left"));
  }
}
