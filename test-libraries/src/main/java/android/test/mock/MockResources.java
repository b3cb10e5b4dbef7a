package android.test.mock;

import android.content.res.AssetFileDescriptor;
import android.content.res.AssetManager;
import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.content.res.XmlResourceParser;
import android.graphics.Movie;
import android.graphics.drawable.Drawable;
import android.util.AttributeSet;
import android.util.DisplayMetrics;
import android.util.TypedValue;
import java.io.InputStream;

/** Resources whose every look-up throws. */
public class MockResources extends Resources {
  public MockResources() {
    super(new AssetManager(), null, null);
  }

  /** The constructor calls it. */
  @Override
  public void updateConfiguration(Configuration configuration, DisplayMetrics metrics) {}

  @Override
  public CharSequence getText(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public CharSequence getText(int id, CharSequence fallback) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public CharSequence getQuantityText(int id, int quantity) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getString(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getString(int id, Object... arguments) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getQuantityString(int id, int quantity) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getQuantityString(int id, int quantity, Object... arguments) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public CharSequence[] getTextArray(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String[] getStringArray(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int[] getIntArray(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public TypedArray obtainTypedArray(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public float getDimension(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int getDimensionPixelOffset(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int getDimensionPixelSize(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public Drawable getDrawable(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public Movie getMovie(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int getColor(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public ColorStateList getColorStateList(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int getInteger(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public XmlResourceParser getLayout(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public XmlResourceParser getAnimation(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public XmlResourceParser getXml(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public InputStream openRawResource(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public AssetFileDescriptor openRawResourceFd(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public void getValue(int id, TypedValue out, boolean resolve) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public void getValue(String name, TypedValue out, boolean resolve) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public TypedArray obtainAttributes(AttributeSet set, int[] attributes) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public DisplayMetrics getDisplayMetrics() {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public Configuration getConfiguration() {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public int getIdentifier(String name, String type, String packageName) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getResourceName(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getResourcePackageName(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getResourceTypeName(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public String getResourceEntryName(int id) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }
}
