// The report of a native crash. system_server logs it, once the process is gone.
#include <execinfo.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/prctl.h>

#include "internal.h"

static char abort_message[1024];

void bionic_android_set_abort_message(const char* message) {
  if (abort_message[0] == 0 && message != NULL)
    snprintf(abort_message, sizeof abort_message, "%s", message);
}

static const char* name_of(int signal) {
  static const char* const NAMES[NSIG] = {
      [SIGABRT] = "SIGABRT", [SIGBUS] = "SIGBUS", [SIGFPE] = "SIGFPE",  [SIGILL] = "SIGILL",
      [SIGSEGV] = "SIGSEGV", [SIGSYS] = "SIGSYS", [SIGTRAP] = "SIGTRAP"};
  return NAMES[signal] != NULL ? NAMES[signal] : "?";
}

static const char* cause_of(int signal, int code) {
  if (code <= 0) return code == SI_USER ? "SI_USER" : code == SI_QUEUE ? "SI_QUEUE" : "SI_TKILL";
  if (signal == SIGSEGV && code <= SEGV_ACCERR)
    return code == SEGV_MAPERR ? "SEGV_MAPERR" : "SEGV_ACCERR";
  if (signal == SIGFPE && code == FPE_INTDIV) return "FPE_INTDIV";
  if (signal == SIGBUS && code == BUS_ADRERR) return "BUS_ADRERR";
  if (signal == SIGILL && code == ILL_ILLOPN) return "ILL_ILLOPN";
  return code == SI_KERNEL ? "SI_KERNEL" : "?";
}

static void write_frame(int file, int number, const char* pc, bool* in_app) {
  Dl_info info = {.dli_fname = "<anonymous>"};
  // A return address may be the first of the next function.
  bionic_dladdr(number == 0 ? pc : pc - 1, &info);
  *in_app |= module_at(pc) != NULL;
  size_t data = strlen(device.data);
  bool on_device = strncmp(info.dli_fname, device.data, data) == 0;
  dprintf(file, "      #%02d pc %016lx  %s%s", number, pc - (char*)info.dli_fbase,
          on_device ? "/data/" : "", info.dli_fname + (on_device ? data : 0));
  if (info.dli_sname != NULL)
    dprintf(file, " (%s+%ld)", info.dli_sname, pc - (char*)info.dli_saddr);
  dprintf(file, "\n");
}

void report_crash(int signal, int code, const void* address, const void* pc, const void* unwound,
                  bool* in_app) {
  char thread[16] = "", cause[96], line[512];
  prctl(PR_GET_NAME, thread);
  int length = snprintf(cause, sizeof cause, "%d (%s), code %d (%s)", signal, name_of(signal), code,
                        cause_of(signal, code));
  if (code > 0)
    snprintf(cause + length, sizeof cause - length, ", fault addr 0x%lx", (uintptr_t)address);
  snprintf(line, sizeof line, "Fatal signal %s in tid %d (%s), pid %d (%s)", cause, gettid(),
           thread, getpid(), device.process_name);
  write_log(LOG_CRASH, PRIORITY_FATAL, "libc", line);

  int file = open(device.tombstone, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  dprintf(file, "pid: %d, tid: %d, name: %s  >>> %s <<<\nuid: %d\nsignal %s\n", getpid(), gettid(),
          thread, device.process_name, device.uid, cause);
  if (abort_message[0] != 0) dprintf(file, "Abort message: '%s'\n", abort_message);
  dprintf(file, "backtrace:\n");
  write_frame(file, 0, pc, in_app);

  void* unwinder = dlopen("libgcc_s.so.1", RTLD_NOW);
  if (unwinder == NULL) return;
  register_frames(dlsym(unwinder, "__register_frame"));
  void* frames[96];
  int count = backtrace(frames, COUNT(frames)), first = 0;
  while (first < count && frames[first] != unwound) first++;
  if (unwound != pc) first--;
  for (int i = first + 1; i < count; i++) write_frame(file, i - first, frames[i], in_app);
}
