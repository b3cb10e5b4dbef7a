package test.insight;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.content.Context;
import android.os.Build;
import androidx.test.platform.app.InstrumentationRegistry;
import com.google.gson.Gson;
import dalvik.system.DexClassLoader;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.zip.ZipFile;
import org.junit.Test;

public class ReflectionTest {
  static class Report {
    Throwable failure = new IOException("gone");
  }

  interface Api {
    String name();

    default String greeting() {
      return "Hello, " + name();
    }
  }

  @Test
  public void gsonReachesIntoJava() {
    Gson gson = new Gson();
    assertEquals(
        "gone", gson.fromJson(gson.toJson(new Report()), Report.class).failure.getMessage());
    LocalDate day = LocalDate.of(2024, 2, 29);
    assertEquals(day, gson.fromJson(gson.toJson(day), LocalDate.class));
  }

  /** As Retrofit does it. */
  @Test
  public void aProxyCallsADefaultMethod() throws Exception {
    Constructor<MethodHandles.Lookup> lookups =
        MethodHandles.Lookup.class.getDeclaredConstructor(Class.class, int.class);
    lookups.setAccessible(true);
    for (int modes : new int[] {-1, MethodHandles.Lookup.PRIVATE, 0xf}) {
      Api api =
          (Api)
              Proxy.newProxyInstance(
                  Api.class.getClassLoader(),
                  new Class<?>[] {Api.class},
                  (proxy, method, arguments) ->
                      method.isDefault()
                          ? lookups
                              .newInstance(Api.class, modes)
                              .unreflectSpecial(method, Api.class)
                              .bindTo(proxy)
                              .invokeWithArguments()
                          : "proxy");
      assertEquals("Hello, proxy", api.greeting());
    }
  }

  @Test
  public void aStaticFinalFieldCanBeSet() throws Exception {
    Field field = Build.class.getField("BOOTLOADER");
    assertThrows(IllegalAccessException.class, () -> field.set(null, "refused"));
    field.setAccessible(true);
    field.set(null, "changed");
    assertEquals("changed", Build.BOOTLOADER);
  }

  @Test
  public void theFrameworksLoaderIsAnAncestorOfTheApps() {
    ClassLoader root = getClass().getClassLoader();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    assertSame(root, Context.class.getClassLoader());
    assertSame(root, String.class.getClassLoader());
  }

  @Test
  public void aDexFileMayBeDeletedOnceItIsOpen() throws Exception {
    Context context = InstrumentationRegistry.getInstrumentation().getContext();
    File copy = new File(context.getCodeCacheDir(), "copy.dex");
    try (ZipFile apk = new ZipFile(context.getPackageCodePath())) {
      Files.copy(apk.getInputStream(apk.getEntry("classes.dex")), copy.toPath());
    }
    copy.setReadOnly();
    ClassLoader loader =
        new DexClassLoader(copy.getPath(), null, null, Context.class.getClassLoader());
    assertTrue(copy.delete());
    assertSame(loader, loader.loadClass(Report.class.getName()).getClassLoader());
  }
}
