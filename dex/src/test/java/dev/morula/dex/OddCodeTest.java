package dev.morula.dex;

import static dev.morula.dex.Assembler.mainClass;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ART runs, and the JVM would not take as it stands. */
class OddCodeTest {
  private static final String RETURN_INT_V0 =
      """
      invoke-static {v0}, Ljava/lang/Integer;->valueOf(I)Ljava/lang/Integer;
      move-result-object v0
      return-object v0
      """;
  private static final String BASE =
      """
      .class public LBase;
      .super Ljava/lang/Object;
      .field public final n:I
      .method public constructor <init>(I)V
        .locals 0
        invoke-direct {p0}, Ljava/lang/Object;-><init>()V
        invoke-virtual {p0, p1}, LBase;->set(I)V
        return-void
      .end method
      .method public set(I)V
        .locals 0
        iput p1, p0, LBase;->n:I
        return-void
      .end method
      """;

  @TempDir Path folder;
  private DexLoader loader;

  private void load(String... sources) throws IOException {
    loader = new DexLoader(Assembler.assemble(folder, sources), folder);
    assertThat(loader.linkAll()).isEmpty();
  }

  private Object run(int argument) throws Exception {
    try {
      return loader.loadClass("Main").getMethod("run", int.class).invoke(null, argument);
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }

  @Test
  void invalidCodeIsStillRejected() throws IOException {
    loader = new DexLoader(Assembler.assemble(folder, mainClass("return-object p0")), folder);
    assertThat(loader.linkAll()).singleElement().asString().contains("VerifyError");
  }

  @Test
  void oneConstantServesAsIntFloatAndNull() throws Exception {
    load(
        mainClass(
            """
            const/4 v0, 0
            move v1, v0
            if-eqz p0, :use
            const/high16 v0, 0x3f800000
            const-string v1, "text"
            :use
            new-instance v2, Ljava/lang/StringBuilder;
            invoke-direct {v2}, Ljava/lang/StringBuilder;-><init>()V
            invoke-virtual {v2, v0}, Ljava/lang/StringBuilder;->append(F)Ljava/lang/StringBuilder;
            invoke-virtual {v2, v1}, Ljava/lang/StringBuilder;->append(Ljava/lang/Object;)Ljava/lang/StringBuilder;
            invoke-virtual {v2, v0}, Ljava/lang/StringBuilder;->append(I)Ljava/lang/StringBuilder;
            return-object v2
            """));
    assertThat(run(0)).hasToString("0.0null0");
    assertThat(run(1)).hasToString("1.0text1065353216");
  }

  @ParameterizedTest
  @CsvSource({"Leaf, Base", "Leaf, Leaf", "Skipper, Skipper"})
  void aConstructorMaySkipClasses(String allocated, String called) throws Exception {
    load(
        BASE,
        ".class public LMiddle;\n.super LBase;",
        ".class public LLeaf;\n.super LMiddle;",
        """
        .class public LSkipper;
        .super LLeaf;
        .method public constructor <init>(I)V
          .locals 0
          invoke-direct {p0, p1}, LBase;-><init>(I)V
          return-void
        .end method
        """,
        mainClass(
            """
            new-instance v1, L%s;
            move-object v2, v1
            invoke-direct {v2, p0}, L%s;-><init>(I)V
            return-object v1
            """
                .formatted(allocated, called)));
    assertThat(run(7))
        .hasFieldOrPropertyWithValue("n", 7)
        .extracting(object -> object.getClass().getName())
        .isEqualTo(allocated);
  }

  @Test
  void aStandInForAClassOutsideIsIgnored() throws Exception {
    load(
        ".class public Ljava/util/Date;\n.super Ljava/lang/Object;",
        mainClass(
            "new-instance v0, Ljava/util/Date;\ninvoke-direct {v0}, Ljava/util/Date;-><init>()V\nreturn-object v0"));
    assertThat(run(0)).isInstanceOf(Date.class);
  }

  @Test
  void aNewObjectMayWaitThroughALoopLaidOutBeforeIt() throws Exception {
    load(
        BASE,
        mainClass(
            """
            goto :allocate
            :loop
            add-int/lit8 p0, p0, 3
            if-ltz p0, :loop
            invoke-direct {v1, p0}, LBase;-><init>(I)V
            return-object v1
            :allocate
            new-instance v1, LBase;
            goto :loop
            """));
    assertThat(run(-10)).hasFieldOrPropertyWithValue("n", 2);
  }

  @Test
  void codeMayBeSharedBeforeAndAfterTheSuperCall() throws Exception {
    load(
        """
        .class public LPicky;
        .super Ljava/lang/Object;
        .method public constructor <init>(I)V
          .locals 1
          if-ltz p1, :refuse
          invoke-direct {p0}, Ljava/lang/Object;-><init>()V
          if-eqz p1, :refuse
          return-void
          :refuse
          new-instance p0, Ljava/lang/IllegalStateException;
          invoke-direct {p0}, Ljava/lang/IllegalStateException;-><init>()V
          throw p0
        .end method
        """,
        mainClass(
            "new-instance v0, LPicky;\ninvoke-direct {v0, p0}, LPicky;-><init>(I)V\nreturn-object v0"));
    assertThat(List.of(run(-1), run(0))).hasOnlyElementsOfType(IllegalStateException.class);
    assertThat(run(1).getClass().getName()).isEqualTo("Picky");
  }

  @Test
  void aMissingClassFailsOnlyTheCodeThatUsesIt() throws Exception {
    load(
        mainClass(
            """
            const-string v0, "fine"
            if-eqz p0, :done
            :start
            invoke-static {}, LAbsent;->get()LAbsentChild;
            move-result-object v0
            invoke-virtual {v0}, LAbsent;->use()V
            :end
            .catch LAbsentException; {:start .. :end} :done
            :done
            return-object v0
            """));
    assertThat(run(0)).isEqualTo("fine");
    assertThat(run(1)).isInstanceOf(NoClassDefFoundError.class);
  }

  @Test
  void aTryRangeMayChangeTheTypeOfWhatItsHandlerReads() throws Exception {
    load(
        mainClass(
            """
            const/4 v0, 5
            :start
            div-int v1, v0, p0
            int-to-float v0, v1
            float-to-int v0, v0
            add-int/lit8 v2, p0, -1
            rem-int v0, v0, v2
            :handler
            :end
            .catchall {:start .. :end} :handler
            """
                + RETURN_INT_V0));
    assertThat(List.of(run(0), run(1), run(2))).containsExactly(5, 5, 0);
  }

  @Test
  void anArrayThatIsAlwaysNullThrows() throws Exception {
    load(mainClass("const/4 v1, 0\naget v0, v1, p0\n" + RETURN_INT_V0));
    assertThat(run(0)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void aValueNeedNotImplementTheInterfaceThatItIsPassedAs() throws Exception {
    load(
        mainClass(
            """
            const-string v0, "no Runnable"
            new-instance v1, Ljava/lang/Thread;
            invoke-direct {v1, v0}, Ljava/lang/Thread;-><init>(Ljava/lang/Runnable;)V
            return-object v1
            """));
    assertThat(run(0)).isInstanceOf(Thread.class);
  }

  @Test
  void aProtectedMemberIsReachedThroughTheSuperclasssType() throws Exception {
    load(
        """
        .class public LMain;
        .super Ljava/util/Vector;
        .method public static run(I)Ljava/lang/Object;
          .locals 2
          new-instance v1, LMain;
          invoke-direct {v1, p0, p0}, Ljava/util/Vector;-><init>(II)V
          check-cast v1, Ljava/util/Vector;
          iget v0, v1, Ljava/util/Vector;->capacityIncrement:I
        """
            + RETURN_INT_V0
            + ".end method");
    assertThat(run(4)).isEqualTo(4);
  }

  @Test
  void modifiersAreMadeLegalAndStaticValuesKept() throws Exception {
    String text = "é".repeat(40_000);
    load(
        ".class public interface final LOdd;\n.super Ljava/lang/Object;\n.field static TYPE:Ljava/lang/Class; = I\n.field static TEXT:Ljava/lang/String; = \""
            + text
            + "\"\n.method abstract synchronized m()V\n.end method");
    assertThat(loader.loadClass("Odd").getField("TYPE").get(null)).isEqualTo(int.class);
    assertThat(loader.loadClass("Odd").getField("TEXT").get(null)).isSameAs(text.intern());
  }

  @Test
  void callsAMethodHandle() throws Exception {
    load(
        mainClass(
            """
            const-method-handle v1, invoke-static@Ljava/lang/Math;->abs(I)I
            invoke-polymorphic {v1, p0}, Ljava/lang/invoke/MethodHandle;->invokeExact([Ljava/lang/Object;)Ljava/lang/Object;, (I)I
            move-result v0
            """
                + RETURN_INT_V0));
    assertThat(run(-3)).isEqualTo(3);
  }

  @Test
  void fillsALargeArray() throws Exception {
    int[] values = new Random(1).ints(20_000).toArray();
    String data =
        IntStream.of(values).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
    load(
        mainClass(
            "new-array v0, p0, [I\nfill-array-data v0, :data\nreturn-object v0\n:data\n.array-data 4\n"
                + data
                + "\n.end array-data"));
    assertThat(run(values.length)).isEqualTo(values);
    assertThat(run(5)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
  }

  @Test
  void aHugeMethodIsSplitWithItsLoopsAndHandlers() throws Exception {
    int repeats = 8000;
    load(
        mainClass(
            """
            const/4 v0, 1
            const-wide v2, 0.5
            const-string v4, "abc"
            :loop
            """
                + "mul-int/lit8 v1, v0, 31\nxor-int/2addr v0, v1\nadd-int/2addr v0, p0\nadd-int/2addr v0, v1\n"
                    .repeat(repeats)
                + """
                  add-double/2addr v2, v2
                  invoke-virtual {v4, p0}, Ljava/lang/String;->charAt(I)C
                  :end
                  .catch Ljava/lang/IndexOutOfBoundsException; {:loop .. :end} :out
                  add-int/lit8 p0, p0, 1
                  goto/32 :loop
                  :out
                  double-to-int v1, v2
                  add-int/2addr v0, v1
                  """
                + RETURN_INT_V0));
    int expected = 1;
    for (int i = 0; i < 4 * repeats; i++) {
      expected = (expected ^ (expected * 31)) + i / repeats + expected * 31;
    }
    assertThat(run(0)).isEqualTo(expected + 8);
    assertThat(loader.loadClass("Main").getDeclaredMethods()).hasSizeGreaterThan(1);
  }

  /** R8 computes all elements of a {@code listOf} before it makes the array. */
  @Test
  void aMethodWithThousandsOfLiveRegistersRuns() throws Exception {
    int count = 6000;
    var code = new StringBuilder();
    for (int i = 0; i < count; i++) {
      code.append(
          """
          const/16 v0, %d
          invoke-static {v0}, Ljava/lang/Integer;->valueOf(I)Ljava/lang/Integer;
          move-result-object v0
          move-object/16 v%d, v0
          """
              .formatted(i, i + 3));
    }
    code.append("const/16 v0, " + count + "\nnew-array v1, v0, [Ljava/lang/Object;\n");
    for (int i = 0; i < count; i++) {
      code.append(
          "move-object/from16 v0, v%d\nconst/16 v2, %d\naput-object v0, v1, v2\n"
              .formatted(i + 3, i));
    }
    load(mainClass(code + "return-object v1").replace(".locals 8", ".locals " + (count + 3)));

    assertThat((Object[]) run(0)).isEqualTo(IntStream.range(0, count).boxed().toArray());
  }

  @Test
  void aHugeMethodThatCannotBeSplitFailsByName() throws Exception {
    load(
        mainClass(
            "const-string v1, \"lock\"\nmonitor-enter v1\n"
                + "mul-int v0, p0, p0\nadd-int/2addr p0, v0\nadd-int/2addr p0, v0\n".repeat(12_000)
                + "monitor-exit v1\n"
                + RETURN_INT_V0));
    assertThat((Throwable) run(1))
        .isInstanceOf(VerifyError.class)
        .hasMessageContaining("Main.run is too large");
  }

  @Test
  void stackTracesHaveFilesAndLines() throws Exception {
    load(
        mainClass(".line 41\nconst/4 v0, 1\n.line 42\ndiv-int/2addr v0, p0\n" + RETURN_INT_V0)
            + ".source \"Main.kt\"");
    assertThat(((Throwable) run(0)).getStackTrace()[0]).hasToString("Main.run(Main.kt:42)");
  }
}
