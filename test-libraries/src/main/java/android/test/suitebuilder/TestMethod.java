package android.test.suitebuilder;

import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.jspecify.annotations.Nullable;

/** A test, by its class and its method's name. */
public class TestMethod {
  private final String name;
  private final Class<? extends TestCase> type;

  public TestMethod(Method method, Class<? extends TestCase> type) {
    this(method.getName(), type);
  }

  public TestMethod(TestCase test) {
    this(test.getName(), test.getClass());
  }

  public TestMethod(String name, Class<? extends TestCase> type) {
    this.name = name;
    this.type = type;
  }

  public String getName() {
    return name;
  }

  public String getEnclosingClassname() {
    return type.getName();
  }

  public Class<? extends TestCase> getEnclosingClass() {
    return type;
  }

  public <T extends Annotation> @Nullable T getAnnotation(Class<T> annotation) {
    try {
      return type.getMethod(name).getAnnotation(annotation);
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  /** A class that cannot be made gives a test that fails with the reason. */
  public TestCase createTest()
      throws InvocationTargetException, IllegalAccessException, InstantiationException {
    return (TestCase) TestSuite.createTest(type, name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TestMethod it && it.name.equals(name) && it.type.equals(type);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, type);
  }

  @Override
  public String toString() {
    return type.getName() + "." + name;
  }
}
