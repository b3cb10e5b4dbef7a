package dev.morula.adbd.command;

import dev.morula.adbd.awk.Awk;
import dev.morula.adbd.shell.Command;
import dev.morula.init.Init;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The list of commands. */
public final class SystemBin {
  private static final Map<String, List<String>> SERVICE_TOOLS =
      Map.of(
          "am",
          List.of("activity"),
          "appops",
          List.of("appops"),
          "content",
          List.of("content"),
          "ime",
          List.of("input_method"),
          "locksettings",
          List.of("lock_settings"),
          "input",
          List.of("input"),
          "pm",
          List.of("package"),
          "screencap",
          List.of("SurfaceFlinger", "screencap"),
          "settings",
          List.of("settings"),
          "wm",
          List.of("window"));

  /** It is 1 after {@code adb root}. */
  public static final String ROOT_PROPERTY = "service.adb.root";

  private SystemBin() {}

  /** Every command of a device, by name. */
  public static Map<String, Command> of(Init init) {
    Map<String, Command> bin = new HashMap<>();
    bin.put("cat", TextCommands::cat);
    bin.put("echo", TextCommands::echo);
    bin.put("head", TextCommands::head);
    bin.put("tail", TextCommands::tail);
    bin.put("wc", TextCommands::wc);
    bin.put("grep", Grep::run);
    bin.put("egrep", alias("grep", "-E"));
    bin.put("fgrep", alias("grep", "-F"));
    bin.put("awk", Awk::run);
    bin.put("cut", LineFilters::cut);
    bin.put("sed", Sed::run);
    bin.put("tac", LineFilters::tac);
    bin.put("expr", Expr::run);
    bin.put("sort", LineFilters::sort);
    bin.put("tr", LineFilters::tr);
    bin.put("uniq", LineFilters::uniq);
    bin.put("printf", ScriptCommands::printf);
    bin.put("seq", ScriptCommands::seq);
    bin.put("tee", ScriptCommands::tee);
    bin.put("xargs", ScriptCommands::xargs);
    bin.put("base64", FileQueries::base64);
    bin.put("basename", FileQueries::basename);
    bin.put("dirname", FileQueries::dirname);
    bin.put("find", Find::run);
    bin.put("cmp", FileQueries::cmp);
    bin.put("dd", SizedCopies::dd);
    bin.put("truncate", SizedCopies::truncate);
    bin.put("mktemp", FileQueries::mktemp);

    bin.put("md5sum", call -> FileQueries.digest(call, "MD5"));
    bin.put("sha1sum", call -> FileQueries.digest(call, "SHA-1"));
    bin.put("sha256sum", call -> FileQueries.digest(call, "SHA-256"));
    bin.put("sha512sum", call -> FileQueries.digest(call, "SHA-512"));
    bin.put("app_process", new AppProcessCommand(init)::run);
    bin.put("bugreport", DeviceTools::bugreport);
    bin.put("bugreportz", DeviceTools::bugreportz);
    bin.put("run-as", Users.privileged(DeviceTools::runAs));
    bin.put("screenrecord", new ScreenRecordCommand(init)::run);
    bin.put("svc", DeviceTools::svc);

    bin.put("chmod", FileCommands::chmod);
    bin.put("cp", FileCommands::cp);
    bin.put("mkdir", FileCommands::mkdir);
    bin.put("mv", FileCommands::mv);
    bin.put("rm", FileCommands::rm);
    bin.put("rmdir", FileCommands::rmdir);
    bin.put("ln", LinkCommands::ln);
    bin.put("readlink", LinkCommands::readlink);
    bin.put("realpath", LinkCommands::realpath);
    bin.put("tar", Tar::run);
    bin.put("gzip", Gzip::run);
    bin.put("gunzip", alias("gzip", "-d"));
    bin.put("zcat", alias("gzip", "-dc"));
    bin.put("df", DiskCommands::df);
    bin.put("du", DiskCommands::du);

    bin.put("test", call -> TestCommand.evaluate(call, call.args()));
    bin.put("[", TestCommand::bracket);

    bin.put("false", call -> 1);
    bin.put("true", call -> 0);
    bin.put("id", call -> SessionCommands.id(call, Users.current(call, init.properties())));
    bin.put("sleep", SessionCommands::sleep);

    bin.put("nproc", alias("echo", Integer.toString(Runtime.getRuntime().availableProcessors())));
    // A job outlives its session in any case, and a write is the host's to flush.
    bin.put("nohup", alias("command"));
    bin.put("sync", alias("true"));
    bin.put("printenv", SessionCommands::printenv);
    bin.put("timeout", SessionCommands::timeout);
    bin.put("toybox", alias("command"));
    bin.put("uname", SessionCommands::uname);
    bin.put("which", SessionCommands::which);
    bin.put("whoami", call -> SessionCommands.whoami(call, Users.current(call, init.properties())));

    PropertyCommands properties = new PropertyCommands(init.properties());
    bin.put("getprop", properties::getprop);
    bin.put("reboot", Users.privileged(properties::reboot));
    bin.put("setprop", Users.privileged(properties::setprop));
    bin.put(
        "date",
        call ->
            DateCommand.run(
                call,
                ZonedDateTime.now(init.properties().timeZone()).plusNanos(init.clock().nanos())));
    bin.put("stat", call -> FileQueries.stat(call, init.properties().timeZone()));
    bin.put("touch", call -> FileCommands.touch(call, init.properties().timeZone()));
    bin.put("ls", call -> Ls.run(call, init.properties().timeZone()));
    bin.put("logcat", call -> Logcat.run(call, init.logd(), init.properties().timeZone()));
    bin.put("log", call -> Logcat.log(call, init.logd()));

    ProcessCommands processes = new ProcessCommands(init.processes());
    bin.put("kill", processes::kill);
    bin.put("killall", processes::killall);
    bin.put("pkill", processes::pkill);
    bin.put("pgrep", processes::pgrep);
    bin.put("pidof", processes::pidof);
    bin.put("top", call -> Ps.top(call, init.processes()));
    bin.put("free", Ps::free);
    bin.put("ps", call -> Ps.run(call, init.processes()));

    ServiceCommands services = new ServiceCommands(init);
    bin.put("cmd", call -> services.cmd(call, List.of()));
    bin.put("dumpsys", services::dumpsys);
    bin.put("service", services::service);
    bin.put("dpm", alias("cmd", "device_policy"));
    for (String name : List.of("appwidget", "monkey", "uiautomator")) {
      bin.put(name, call -> services.cmd(call, List.of(name)));
    }
    SERVICE_TOOLS.forEach((name, prefix) -> bin.put(name, call -> services.cmd(call, prefix)));
    return bin;
  }

  private static Command alias(String... words) {
    return call -> call.run(Stream.concat(Stream.of(words), call.args().stream()).toList(), ".");
  }
}
