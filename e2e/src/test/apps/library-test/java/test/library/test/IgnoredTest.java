package test.library.test;

import org.junit.Ignore;
import org.junit.Test;

@Ignore
public class IgnoredTest {
  @Test
  public void isIgnored() {}
}
