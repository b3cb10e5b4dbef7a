package dev.morula.server.services.job;

import android.app.job.JobParameters;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code cmd jobscheduler}. */
record JobShellCommand(Loop loop, Jobs jobs) implements dev.morula.server.core.ShellCommand {
  @Override
  public int run(CommandLine line) {
    String command = line.getNextArgRequired();
    boolean force = false;
    String namespace = null;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "-f", "--force" -> force = true;
        case "-n", "--namespace" -> namespace = line.getNextArgRequired();
        case "-u", "--user" -> line.getNextArgRequired();
        default -> throw new IllegalArgumentException("unknown option '" + option + "'");
      }
    }
    Predicate<Job> which = named(line.getNextArgRequired(), namespace, line.getNextArg());
    boolean forced = force;
    line.getOutPrintWriter().println(loop.call(() -> apply(command, which, forced)));
    return 0;
  }

  private static Predicate<Job> named(
      String packageName, @Nullable String namespace, @Nullable String id) {
    return job ->
        job.packageName().equals(packageName)
            && (id == null
                || (id.equals(Integer.toString(job.key.id()))
                    && Objects.equals(namespace, job.key.namespace())));
  }

  private String apply(String command, Predicate<Job> which, boolean force) {
    List<Job> found = jobs.matching(which);
    return switch (command) {
      case "run" -> {
        if (found.size() != 1) {
          throw new IllegalArgumentException(
              "Could not find the job. dumpsys jobscheduler lists them.");
        }
        Job job = found.getFirst();
        if (!force && !Set.of(Constraint.TIMING_DELAY).containsAll(jobs.unmet(job))) {
          throw new IllegalArgumentException(
              job + " has functional constraints but --force not specified");
        }
        jobs.force(job);
        yield force ? "Running job [FORCED]" : "Running job";
      }
      case "timeout", "stop" -> {
        int reason =
            command.equals("stop")
                ? JobParameters.STOP_REASON_USER
                : JobParameters.STOP_REASON_TIMEOUT;
        found.forEach(job -> jobs.stop(job, reason));
        yield found.stream().anyMatch(jobs::isActive)
            ? "Stopping job"
            : "No matching executing jobs found.";
      }
      case "cancel" -> {
        jobs.cancel(which, JobParameters.STOP_REASON_USER);
        yield found.isEmpty() ? "No matching jobs found." : "Canceling " + found.size() + " jobs";
      }
      case "get-job-state" ->
          found.isEmpty() ? "unknown" : jobs.isActive(found.getFirst()) ? "active" : "waiting";
      default -> throw Unsupported.of("cmd jobscheduler " + command);
    };
  }
}
