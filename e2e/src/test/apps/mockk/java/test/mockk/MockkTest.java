package test.mockk;

import static io.mockk.MockKKt.every;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.content.Context;
import android.text.TextUtils;
import io.mockk.MockKException;
import io.mockk.MockKGateway;
import io.mockk.MockKKt;
import io.mockk.Ordering;
import java.io.File;
import java.time.Instant;
import kotlin.Unit;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import org.junit.After;
import org.junit.Test;

/** MockK from Java, which spares the build a Kotlin compiler. */
public class MockkTest {
  interface Source {
    String next(int page);
  }

  static final class Till {
    static final Till INSTANCE = new Till(1);
    private final long rate;

    Till(long rate) {
      this.rate = rate;
    }

    long total(long price, double share, int[] extras) {
      return rate * price + fee();
    }

    long fee() {
      return 5;
    }

    static String owner(String shop) {
      return "real";
    }
  }

  private static KClass<?>[] kotlin(Class<?> type) {
    return new KClass<?>[] {JvmClassMappingKt.getKotlinClass(type)};
  }

  private static <T> T mock(Class<T> type) {
    return MockKKt.mockkClass(
        JvmClassMappingKt.getKotlinClass(type),
        null,
        false,
        new KClass<?>[0],
        false,
        made -> Unit.INSTANCE);
  }

  private static void verify(Runnable call) {
    MockKKt.verify(
        Ordering.UNORDERED,
        false,
        1,
        Integer.MAX_VALUE,
        -1,
        0,
        scope -> {
          call.run();
          return Unit.INSTANCE;
        });
  }

  @After
  public void unmock() {
    MockKKt.unmockkAll();
  }

  @Test
  public void anInterface() {
    Source source = mock(Source.class);
    every(scope -> source.next(2)).returns("two");
    assertEquals("two", source.next(2));
    assertThrows(MockKException.class, () -> source.next(3));
    verify(() -> source.next(2));
    assertThrows(AssertionError.class, () -> verify(() -> source.next(4)));
  }

  @Test
  public void aFinalClass() {
    Till till = mock(Till.class);
    every(scope -> till.total(2, 0.5, new int[] {1})).returns(9L);
    assertEquals(9, till.total(2, 0.5, new int[] {1}));
    assertEquals(11, new Till(3).total(2, 0, null));
    assertTrue(till.toString().startsWith("Till(#"));
  }

  @Test
  public void aStatic() {
    MockKKt.mockkStatic(kotlin(Till.class));
    every(scope -> Till.owner("a")).returns("mocked");
    assertEquals("mocked", Till.owner("a"));
    assertEquals("real", Till.owner("b"));
    MockKKt.unmockkAll();
    assertEquals("real", Till.owner("a"));
  }

  @Test
  public void anObject() {
    MockKKt.mockkObject(new Object[] {Till.INSTANCE}, false);
    every(scope -> Till.INSTANCE.fee()).returns(100L);
    assertEquals(102, Till.INSTANCE.total(2, 0, null));
    MockKKt.unmockkAll();
    assertEquals(7, Till.INSTANCE.total(2, 0, null));
  }

  @Test
  public void aConstructor() {
    MockKKt.mockkConstructor(kotlin(Till.class), false, false);
    // What Kotlin's anyConstructed stands for.
    Till any =
        MockKGateway.Companion.getImplementation()
            .invoke()
            .getConstructorMockFactory()
            .mockPlaceholder(JvmClassMappingKt.getKotlinClass(Till.class), null);
    every(scope -> any.fee()).returns(1L);
    assertEquals(7, new Till(3).total(2, 0, null));
  }

  @Test
  public void theFrameworksAndTheJdksClasses() {
    Context context = mock(Context.class);
    every(scope -> context.getString(7)).returns("seven");
    assertEquals("seven", context.getString(7));
    File file = mock(File.class);
    every(scope -> file.exists()).returns(true);
    assertTrue(file.exists());
    MockKKt.mockkStatic(kotlin(TextUtils.class));
    every(scope -> TextUtils.isDigitsOnly("x")).returns(true);
    assertTrue(TextUtils.isDigitsOnly("x"));
    MockKKt.mockkStatic(kotlin(Instant.class));
    every(scope -> Instant.now()).returns(Instant.EPOCH);
    assertEquals(Instant.EPOCH, Instant.now());
  }
}
