package dev.morula.server.core;

import java.io.PrintWriter;
import java.util.List;

/** A service's {@code dumpsys}. It runs on a thread of its own. */
public interface Dump {
  void dump(PrintWriter out, List<String> args);
}
