package android.test;

import junit.framework.TestSuite;

/** Something that has a suite of tests. */
public interface TestSuiteProvider {
  TestSuite getTestSuite();
}
