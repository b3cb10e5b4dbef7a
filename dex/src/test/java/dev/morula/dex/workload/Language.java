package dev.morula.dex.workload;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The corners of Java itself. */
public final class Language {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Note {
    String text() default "none";

    long[] numbers() default {1, 2};

    Class<?> type() default void.class;

    RetentionPolicy policy() default RetentionPolicy.CLASS;
  }

  /** Looked at by reflection, so R8 must keep it, and public, since R8 would make it so. */
  @Note(text = "é", type = int[].class)
  public static class Reflected<T extends Comparable<T>> {
    static final Class<?> KIND = String.class;
    Map<String, List<T>> field;

    @SuppressWarnings("ClassCanBeStatic") // Its constructor must have a hidden parameter.
    class Inner {
      Inner(@Note(text = "p") int parameter) {}
    }

    public synchronized <E extends Exception> Object method(int plain, @Note T noted)
        throws IOException, E {
      return new Object() {};
    }
  }

  interface Shape {
    double area();

    default String describe() {
      return "area " + area();
    }
  }

  abstract static class Base implements Shape {
    final float side;

    Base(float side) {
      this.side = side;
    }
  }

  static final class Square extends Base {
    Square(float side) {
      super(side);
    }

    @Override
    public double area() {
      return side * side;
    }
  }

  static final class Circle extends Base {
    Circle(float side) {
      super(side > 3 ? side : -side);
    }

    @Override
    public double area() {
      return Math.PI * side * side;
    }

    @Override
    public String describe() {
      return "round " + super.describe();
    }
  }

  private Language() {}

  static void run(List<String> out) throws Exception {
    Random random = new Random(1);
    double[] edges = {
      0, -0.0, 1, -1, 255, 1e10, -1e30, Double.NaN, Double.POSITIVE_INFINITY, Integer.MIN_VALUE
    };
    for (int i = 0; i < 200; i++) {
      double x = i < 100 ? edges[i / 10] : random.nextGaussian() * 1e5;
      double y = i < 100 ? edges[i % 10] : random.nextGaussian() * 50;
      out.add(
          ints((int) x, (int) y) + longs((long) x, (long) y) + reals(x, y, (float) x, (float) y));
      Base shape = x < y ? new Square((float) x) : new Circle((float) y);
      out.add(shape.describe() + guarded(out, i) + arrays(i));
    }
    reflect(out);
  }

  private static String ints(int a, int b) {
    int[] results = {
      a + b, a - b, a * b, a & b, a | b, a ^ b, a << b, a >> b, a >>> b, -a, ~a, 7 - a, 3000 - a,
      a / 7, a % 300, a << 3, a >>> 5, (byte) a, (char) a, (short) a
    };
    try {
      return Arrays.toString(results) + a / b + a % b;
    } catch (ArithmeticException e) {
      return "by zero";
    }
  }

  private static String longs(long a, long b) {
    long[] results = {
      a + b,
      a - b,
      a * b,
      a / (b | 1),
      a % (b | 1),
      a & b,
      a ^ b,
      a << (int) b,
      a >> (int) b,
      a >>> (int) b,
      -a,
      ~a,
      (int) a
    };
    return Arrays.toString(results) + (a < b) + (float) a + (double) b;
  }

  private static String reals(double a, double b, float c, float d) {
    double[] results = {
      a + b,
      a - b,
      a * b,
      a / b,
      a % b,
      -a,
      c + d,
      c - d,
      c * d,
      c / d,
      c % d,
      -c,
      (int) c,
      (double) (long) d
    };
    return Arrays.toString(results) + (a < b) + (a >= b) + (c > d) + (c <= d) + (c == 0);
  }

  private static int guarded(Object lock, int n) {
    int state = 1;
    try {
      synchronized (lock) {
        state = n > 100_000 ? 1 << 20 : (int) (n * 0.3f + 2L * n);
        switch (n * n) {
          case 0, 1, 4 -> throw new IllegalStateException();
          case 10_000 -> state += new int[n % 10].length / (n % 10);
          case 81 -> state += Integer.parseInt("x");
          default -> state = 3;
        }
      }
    } catch (IllegalStateException | ArithmeticException e) {
      state += e.getClass().getName().length();
    } catch (RuntimeException e) {
      state = -state;
    } finally {
      state *= Thread.holdsLock(lock) ? 0 : 2;
    }
    return state;
  }

  private static String arrays(int n) {
    Number[] either = n % 2 == 0 ? new Integer[] {n} : new Double[] {0.5};
    float[][] grid = new float[2][n % 3 + 1];
    grid[1][0] = n > 5 ? 0 : 1.5f;
    char[] letters = {'a', '\uffff', 'c'};
    boolean[] flags = {true, false, n > 9};
    return either[0].intValue()
        + Arrays.deepToString(grid.clone())
        + (int) letters[n % 3]
        + flags[n % 3];
  }

  private static void reflect(List<String> out) throws Exception {
    var method = Reflected.class.getDeclaredMethod("method", int.class, Comparable.class);
    Note note = Reflected.class.getAnnotation(Note.class);
    Class<?> anonymous = new Reflected<String>().method(0, "").getClass();
    out.add(
        note.text()
            + note.type()
            + note.policy()
            + Arrays.toString(note.numbers())
            + Reflected.KIND);
    out.add(
        Reflected.class.toGenericString()
            + Reflected.class.getDeclaredField("field").toGenericString());
    out.add(method.toGenericString() + ((Note) method.getParameterAnnotations()[1][0]).type());
    out.add(
        anonymous.isAnonymousClass()
            + " "
            + anonymous.getEnclosingMethod().getName()
            + anonymous.getDeclaringClass());
    out.add(Reflected.Inner.class.getSimpleName() + Reflected.Inner.class.getDeclaringClass());
  }
}
