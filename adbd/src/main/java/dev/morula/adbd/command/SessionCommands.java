package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Shell;
import java.io.IOException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code id}, {@code whoami}, {@code which} and {@code sleep}. */
final class SessionCommands {
  private SessionCommands() {}

  static int id(Call call, int uid) throws IOException {
    Options options = Options.parse(call.args(), "ugn");
    String name = Users.nameOf(uid);
    if (options.has('u') || options.has('g')) {
      call.println(options.has('n') ? name : Integer.toString(uid));
    } else {
      String id = uid + "(" + name + ")";
      call.println("uid=" + id + " gid=" + id + " groups=" + id);
    }
    return 0;
  }

  static int whoami(Call call, int uid) throws IOException {
    call.println(Users.nameOf(uid));
    return 0;
  }

  static int which(Call call) throws IOException {
    int status = 0;
    for (String name : Options.parse(call.args(), "a").operands(1)) {
      if (call.shell().has(name)) {
        call.println(name.startsWith("/") ? name : Shell.BIN + name);
      } else {
        status = 1;
      }
    }
    return status;
  }

  static int sleep(Call call) throws IOException, InterruptedException {
    String time = Options.parse(call.args(), "").operands(1).getFirst();
    Matcher parts = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([smhd]?)").matcher(time);
    if (!parts.matches()) {
      return call.fail("Not a number '" + time + "'");
    }
    Duration unit =
        switch (parts.group(2)) {
          case "m" -> Duration.ofMinutes(1);
          case "h" -> Duration.ofHours(1);
          case "d" -> Duration.ofDays(1);
          default -> Duration.ofSeconds(1);
        };
    Thread.sleep((long) (Double.parseDouble(parts.group(1)) * unit.toMillis()));
    return 0;
  }
}
