package test.platform.other;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;

/** Hands a proxy's calls on, from a package that cannot see the interface. */
public record Forwarder(Object target) implements InvocationHandler {
  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws Exception {
    return method.invoke(target, arguments);
  }
}
