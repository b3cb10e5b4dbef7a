package dev.morula.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** A question that a tool asks system_server as {@code cmd inquiry NAME}, and its answer's type. */
public final class Inquiry<T> {
  public static final String SERVICE = "inquiry";

  public static final Inquiry<Overview> OVERVIEW = new Inquiry<>("overview");

  /**
   * The overview, once the clock has moved on by the milliseconds in the second argument, and all
   * threads of the package in the first have come to rest.
   */
  public static final Inquiry<Overview> REST = new Inquiry<>("rest");

  /** What there is to see after a {@link #REST} with the same arguments. */
  public static final Inquiry<Sight> SIGHT = new Inquiry<>("sight");

  /**
   * Whether a view of the last sight has done as asked. The arguments are its index, a {@link
   * Sight.Action} and a text.
   */
  public static final Inquiry<Boolean> ACTION = new Inquiry<>("action");

  /** Those that the package in the argument asks for. */
  public static final Inquiry<List<String>> RUNTIME_PERMISSIONS =
      new Inquiry<>("runtime-permissions");

  /** How often each thing was used. */
  public static final Inquiry<Map<String, Integer>> UNSUPPORTED = new Inquiry<>("unsupported");

  private static final String ANSWER_CLASSES = "dev.morula.protocol.**;java.util.*;java.lang.*;!*";

  private final String name;

  private Inquiry(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public void write(T answer, OutputStream out) throws IOException {
    var objects = new ObjectOutputStream(out);
    objects.writeObject(answer);
    objects.flush();
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"}) // The filter admits only plain data.
  public T read(InputStream in) throws IOException {
    try {
      var objects = new ObjectInputStream(in);
      objects.setObjectInputFilter(ObjectInputFilter.Config.createFilter(ANSWER_CLASSES));
      return (T) objects.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("The device runs another version of Morula. Start it again.", e);
    }
  }
}
