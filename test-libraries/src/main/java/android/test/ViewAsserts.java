package android.test;

import android.graphics.Rect;
import android.view.View;
import android.view.ViewGroup;
import junit.framework.Assert;

/** Assertions on where views are on the screen. */
public class ViewAsserts {
  private ViewAsserts() {}

  public static void assertOnScreen(View origin, View view) {
    Rect root = boundsOf(origin);
    Rect bounds = boundsOf(view);
    Assert.assertTrue(
        "The view is off the screen", bounds.top >= root.top && bounds.top <= root.bottom);
  }

  public static void assertOffScreenBelow(View origin, View view) {
    Assert.assertTrue(
        "The view is not below the screen", boundsOf(view).top > boundsOf(origin).bottom);
  }

  public static void assertOffScreenAbove(View origin, View view) {
    Assert.assertTrue(
        "The view is not above the screen", boundsOf(view).top < boundsOf(origin).top);
  }

  public static void assertHasScreenCoordinates(View origin, View view, int x, int y) {
    Assert.assertEquals("x", x, boundsOf(view).left - boundsOf(origin).left);
    Assert.assertEquals("y", y, boundsOf(view).top - boundsOf(origin).top);
  }

  public static void assertBaselineAligned(View first, View second) {
    Assert.assertEquals(
        "The baselines differ",
        boundsOf(first).top + first.getBaseline(),
        boundsOf(second).top + second.getBaseline());
  }

  public static void assertLeftAligned(View first, View second) {
    assertLeftAligned(first, second, 0);
  }

  public static void assertLeftAligned(View first, View second, int margin) {
    Assert.assertEquals(
        "The views are not left aligned",
        margin,
        Math.abs(boundsOf(first).left - boundsOf(second).left));
  }

  public static void assertRightAligned(View first, View second) {
    assertRightAligned(first, second, 0);
  }

  public static void assertRightAligned(View first, View second, int margin) {
    Assert.assertEquals(
        "The views are not right aligned",
        margin,
        Math.abs(boundsOf(first).right - boundsOf(second).right));
  }

  public static void assertTopAligned(View first, View second) {
    assertTopAligned(first, second, 0);
  }

  public static void assertTopAligned(View first, View second, int margin) {
    Assert.assertEquals(
        "The views are not top aligned",
        margin,
        Math.abs(boundsOf(first).top - boundsOf(second).top));
  }

  public static void assertBottomAligned(View first, View second) {
    assertBottomAligned(first, second, 0);
  }

  public static void assertBottomAligned(View first, View second, int margin) {
    Assert.assertEquals(
        "The views are not bottom aligned",
        margin,
        Math.abs(boundsOf(first).bottom - boundsOf(second).bottom));
  }

  public static void assertHorizontalCenterAligned(View reference, View view) {
    Assert.assertEquals(
        "The view is not centred",
        (reference.getWidth() - view.getWidth()) / 2,
        boundsOf(view).left - boundsOf(reference).left);
  }

  public static void assertVerticalCenterAligned(View reference, View view) {
    Assert.assertEquals(
        "The view is not centred",
        (reference.getHeight() - view.getHeight()) / 2,
        boundsOf(view).top - boundsOf(reference).top);
  }

  public static void assertGroupIntegrity(ViewGroup parent) {
    for (int i = 0; i < parent.getChildCount(); i++) {
      Assert.assertSame("The parent of child " + i, parent, parent.getChildAt(i).getParent());
    }
  }

  public static void assertGroupContains(ViewGroup parent, View child) {
    Assert.assertTrue("The group lacks " + child, parent.indexOfChild(child) >= 0);
  }

  public static void assertGroupNotContains(ViewGroup parent, View child) {
    Assert.assertTrue("The group has " + child, parent.indexOfChild(child) < 0);
  }

  static Rect boundsOf(View view) {
    var at = new int[2];
    view.getLocationOnScreen(at);
    return new Rect(at[0], at[1], at[0] + view.getWidth(), at[1] + view.getHeight());
  }
}
