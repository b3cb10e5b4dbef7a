package test.library.test;

import static org.junit.Assert.assertFalse;

import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class NamesTest {
  @Parameterized.Parameter public String name;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> names() throws InterruptedException {
    StuckTest.hangIf("listing");
    return List.of("a\nb", "c, d#e", "\033[2J<b>");
  }

  @Test
  public void named() {
    assertFalse(
        name + "\nINSTRUMENTATION_STATUS: test=phantom\nINSTRUMENTATION_STATUS_CODE: 0\n",
        name.contains("<"));
  }
}
