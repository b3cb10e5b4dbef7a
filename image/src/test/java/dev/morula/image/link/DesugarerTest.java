package dev.morula.image.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class DesugarerTest {
  /** Its results are the same with and without {@code invokedynamic}. */
  public static final class Sample implements Supplier<List<Object>> {
    private int base = 40;

    record Point(int x, double y, String name) {}

    interface Greeter {
      default Supplier<String> greeting() {
        return () -> "from " + getClass().getInterfaces()[0].getName();
      }
    }

    private long plus(long more) {
      return base++ + more;
    }

    private static int kindOf(Object value) {
      return switch (value) {
        case null -> 0;
        case String text when text.isEmpty() -> 1;
        case CharSequence _ -> 2;
        case Point(int x, _, _) -> x;
        default -> -1;
      };
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes", "UnnecessaryLambda", "LambdaFunctionalInterface"})
    public List<Object> get() {
      Function<Integer, Long> widens = this::plus;
      ToIntFunction<Character> ofLetter = Integer::signum;
      Function<String, StringBuilder> creates = StringBuilder::new;
      Function<String, Object> boxes = String::length;
      IntFunction<int[]> array = int[]::new;
      Supplier<Runnable> nothing = () -> () -> {};
      List<Object> results = new ArrayList<>();
      Consumer<Object> discards = results::add;
      double captured = 0.5;
      LongFunction<String> wide = number -> base + " " + captured + " " + number;
      discards.accept(widens.apply(2));
      results.addAll(
          List.of(
              ofLetter.applyAsInt('a'),
              creates.apply("made").toString(),
              boxes.apply("four"),
              array.apply(3).length,
              wide.apply(7),
              new Greeter() {}.greeting().get(),
              Stream.generate(nothing).limit(2).distinct().count()));
      try {
        results.add(((Function) boxes).apply(1));
      } catch (ClassCastException e) {
        results.add("refused");
      }
      var point = new Point(9, Double.NaN, "a");
      results.addAll(
          List.of(
              point.hashCode(),
              point.equals(new Point(9, Double.NaN, "a")),
              point.equals(new Point(9, 0, "a")),
              new Point(0, 0.0, null).equals(new Point(0, -0.0, null))));
      Stream.of(null, "", "text", point, 1).map(Sample::kindOf).forEach(results::add);
      return results;
    }
  }

  @Test
  void plainCodeGivesWhatTheJdkGives() throws Exception {
    Map<String, byte[]> classes = new HashMap<>();
    for (Class<?> type : DesugarerTest.class.getNestMembers()) {
      String entry = type.getName().replace('.', '/') + ".class";
      try (InputStream in = type.getResourceAsStream("/" + entry)) {
        classes.putAll(Desugarer.desugar(entry, in.readAllBytes()));
      }
    }
    var loader =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] code = classes.get(name.replace('.', '/') + ".class");
            if (code == null) {
              throw new ClassNotFoundException(name);
            }
            return defineClass(name, code, 0, code.length);
          }
        };

    var plain =
        (Supplier<?>) loader.loadClass(Sample.class.getName()).getConstructor().newInstance();

    assertThat(plain.get()).isEqualTo(new Sample().get());
    assertThat(classes.values().stream().flatMap(DesugarerTest::sitesIn)).containsOnly("toString");
  }

  private static Stream<String> sitesIn(byte[] classFile) {
    return AndroidAll.parse(classFile).methods.stream()
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .filter(InvokeDynamicInsnNode.class::isInstance)
        .map(site -> ((InvokeDynamicInsnNode) site).name);
  }
}
