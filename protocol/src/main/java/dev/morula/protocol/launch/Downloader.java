package dev.morula.protocol.launch;

import dev.morula.protocol.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * What init needs to start a JVM that downloads as its owner would. The owner sends it down init's
 * standard input, since it may hold passwords.
 *
 * @param environment each as {@code NAME=value}
 */
public record Downloader(String classPath, List<String> environment) {
  /** The variable in which the launcher hands on the options that the machine gives every JVM. */
  public static final String OPTIONS = "MORULA_JAVA_OPTIONS";

  private static final List<String> SETTINGS =
      List.of(
          "http.",
          "https.",
          "socks",
          "java.net.",
          "javax.net.ssl.",
          "jdk.http.",
          "jdk.tls.",
          "maven.",
          "aether.",
          "user.home");

  /** Whether a system property tells how to reach a repository, whom to trust or where files go. */
  public static boolean isSetting(String property) {
    return SETTINGS.stream().anyMatch(property::startsWith);
  }

  public static Downloader ofThisProcess() {
    var options = new StringJoiner(" ", "JAVA_TOOL_OPTIONS=", "");
    for (String name : System.getProperties().stringPropertyNames()) {
      if (isSetting(name)) {
        options.add("'-D" + name + "=" + System.getProperty(name).replace("'", "'\"'\"'") + "'");
      }
    }
    List<String> environment = new ArrayList<>(List.of(options.toString()));
    JvmOptions.process(List.of())
        .environment()
        .forEach((name, value) -> environment.add(name + "=" + value));
    return new Downloader(System.getProperty("java.class.path"), environment);
  }

  public static Downloader readFrom(InputStream in) throws IOException {
    Message message = Message.readFrom(in);
    return new Downloader(message.readString(), message.readStrings());
  }

  /** Writes and flushes this. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(new Message(0).putString(classPath).putStrings(environment).toBytes());
    out.flush();
  }

  /** Prepares to run a class of the owner's. */
  public ProcessBuilder process(String mainClass) {
    var builder =
        new ProcessBuilder(
            JvmOptions.java().toString(), "-XX:+UseSerialGC", "-cp", classPath, mainClass);
    builder.environment().clear();
    for (String variable : environment) {
      String[] parts = variable.split("=", 2);
      builder.environment().put(parts[0], parts[1]);
    }
    return builder;
  }
}
