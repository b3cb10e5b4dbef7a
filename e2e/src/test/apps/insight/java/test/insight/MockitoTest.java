package test.insight;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.content.Context;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** mockito-android, which makes a subclass for each mock and adds its dex file to a loader. */
public class MockitoTest {
  interface Source {
    String next(int page);
  }

  static class Store {
    String read() {
      return "real " + name();
    }

    String name() {
      return "store";
    }
  }

  @Test
  public void oneMockAfterAnother() {
    Source source = mock(Source.class);
    Store store = mock(Store.class);
    when(source.next(2)).thenReturn("two");
    assertEquals("two", source.next(2));
    assertNull(store.read());
  }

  @Test
  public void aSpy() {
    Store store = spy(new Store());
    when(store.name()).thenReturn("spy");
    assertEquals("real spy", store.read());
    List<String> list = spy(new ArrayList<>(List.of("a")));
    assertEquals("a", list.get(0));
    verify(list).get(0);
  }

  @Test
  public void theFrameworksAndTheJdksClasses() {
    Context context = mock(Context.class);
    when(context.getPackageName()).thenReturn("mocked");
    assertEquals("mocked", context.getPackageName());
    File file = mock(File.class);
    when(file.exists()).thenReturn(true);
    assertTrue(file.exists());
  }
}
