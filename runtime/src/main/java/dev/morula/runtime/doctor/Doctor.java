package dev.morula.runtime.doctor;

import static java.util.Objects.requireNonNull;

import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** Prints what an APK needs that the device lacks, each thing with the classes that use it. */
public final class Doctor {
  private static final int USERS_SHOWN = 3;

  private Doctor() {}

  /** The arguments are the APK, and then {@code --json} and {@code --strict} if they are wanted. */
  public static void main(String[] args) throws JSONException {
    List<String> options = List.of(args).subList(1, args.length);
    try {
      List<Finding> findings = Examination.of(Path.of(args[0]), ImageFolder.ofThisProcess());
      System.out.print(options.contains("--json") ? json(findings) : text(findings));
      System.out.flush();
      boolean fatal = findings.stream().anyMatch(it -> it.rank() == Finding.Rank.FATAL);
      System.exit(fatal && options.contains("--strict") ? 1 : 0);
    } catch (IOException e) {
      System.err.println("morula: " + e.getMessage());
      System.exit(1);
    }
  }

  private static String json(List<Finding> findings) throws JSONException {
    var all = new JSONArray();
    for (Finding finding : findings) {
      all.put(
          new JSONObject()
              .put("rank", finding.rank().name().toLowerCase(Locale.ROOT))
              .put("topic", finding.topic())
              .put("what", finding.what())
              .put("users", new JSONArray(finding.users())));
    }
    return new JSONObject().put("findings", all).toString(2) + "\n";
  }

  private static String text(List<Finding> findings) {
    var text = new StringBuilder();
    Finding last = null;
    int unreached = 0;
    for (Finding finding : findings) {
      if (finding.rank() == Finding.Rank.UNREACHED) {
        unreached++;
        continue;
      }
      boolean newRank = last == null || last.rank() != finding.rank();
      text.append(newRank ? finding.rank().heading + ".\n" : "");
      text.append(
          newRank || !requireNonNull(last).topic().equals(finding.topic())
              ? "  " + finding.topic() + ":\n"
              : "");
      int more = finding.users().size() - USERS_SHOWN;
      String users = String.join(", ", finding.users().stream().limit(USERS_SHOWN).toList());
      text.append(("    " + finding.what() + ": " + users).replaceAll("\\p{Cntrl}", "?"));
      text.append(more > 0 ? " and " + more + " more\n" : "\n");
      last = finding;
    }
    return (text.isEmpty()
            ? "Nothing that the device lacks was found in code that can run.\n"
            : text)
        + (unreached == 0
            ? ""
            : Finding.Rank.UNREACHED.heading + ": " + unreached + ", which --json lists.\n");
  }
}
