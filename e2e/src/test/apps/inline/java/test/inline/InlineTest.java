package test.inline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.content.Context;
import android.os.Debug;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** Mockito with dexmaker's inline mock maker. */
public class InlineTest {
  public interface Source {
    String next(int page);
  }

  static final class Store {
    String read(long id) throws IOException {
      return "real " + name();
    }

    String name() {
      return "store";
    }
  }

  @Test
  public void anInterface() {
    Source source = mock(Source.class);
    when(source.next(2)).thenReturn("two");
    assertEquals("two", source.next(2));
    assertThrows(AssertionError.class, () -> verify(source, never()).next(2));
  }

  @Test
  public void aFinalClass() throws IOException {
    Store store = mock(Store.class);
    when(store.read(1)).thenThrow(new IOException("gone"));
    assertThrows(IOException.class, () -> store.read(1));
    assertNull(store.name());
    assertNotEquals(mock(Store.class), store);
    assertEquals("store", new Store().name());
  }

  @Test
  public void aSpy() throws IOException {
    Store store = spy(new Store());
    when(store.name()).thenReturn("spy");
    assertEquals("real spy", store.read(1));
    List<String> list = spy(new ArrayList<>());
    list.add("a");
    verify(list).add("a");
    assertEquals(1, list.size());
  }

  @Test
  public void aFinalMethodOfTheFramework() {
    Context context = mock(Context.class);
    when(context.getString(7)).thenReturn("seven");
    assertEquals("seven", context.getString(7));
  }

  @Test
  public void anotherAgentFailsByName() {
    assertTrue(
        assertThrows(
                UnsupportedOperationException.class,
                () -> Debug.attachJvmtiAgent("libother.so", null, null))
            .getMessage()
            .contains("libother.so"));
  }
}
