// The process and the machine.
#include <fenv.h>
#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <pwd.h>
#include <sys/ioctl.h>
#include <sys/random.h>

#include "internal.h"

fenv_t bionic___fe_dfl_env;
uintptr_t bionic___stack_chk_guard;
const char* bionic___progname;
char** bionic_environ;
int bionic_optreset;

void init_system(void) {
  // The JVM has taken the user's locale, whose numbers may have a comma.
  const char* characters = strdupa(setlocale(LC_CTYPE, NULL));
  setlocale(LC_ALL, "C");
  if (setlocale(LC_CTYPE, "C.UTF-8") == NULL) setlocale(LC_CTYPE, characters);
  fegetenv(&bionic___fe_dfl_env);
  getentropy(&bionic___stack_chk_guard, sizeof bionic___stack_chk_guard);
  bionic___progname = device.process_name;
  bionic_environ = (char**)JAVA(environment, 0);
}

const char* bionic_getprogname(void) { return device.process_name; }

uid_t bionic_getuid(void) { return device.uid; }
SAME_AS(geteuid, getuid);
SAME_AS(getgid, getuid);
SAME_AS(getegid, getuid);

struct passwd* bionic_getpwuid(uid_t uid) {
  static __thread char name[32];
  static __thread struct passwd user;
  snprintf(name, sizeof name, "u%u_a%u", uid / 100000, uid % 10000);
  user = (struct passwd){
      .pw_name = name, .pw_uid = uid, .pw_gid = uid, .pw_dir = "/data", .pw_shell = "/bin/sh"};
  return &user;
}

int bionic_getpwuid_r(uid_t uid, struct passwd* user, char* room, size_t size,
                      struct passwd** found) {
  *user = *bionic_getpwuid(uid);
  if (strlen(user->pw_name) >= size) return *found = NULL, ERANGE;
  user->pw_name = strcpy(room, user->pw_name);
  *found = user;
  return 0;
}

long bionic_sysconf(int name) {
  static const int NAMES[] = {[0x05] = _SC_CHILD_MAX,
                              [0x06] = _SC_CLK_TCK,
                              [0x09] = _SC_LINE_MAX,
                              [0x0a] = _SC_NGROUPS_MAX,
                              [0x0b] = _SC_OPEN_MAX,
                              [0x19] = _SC_VERSION,
                              [0x1b] = _SC_STREAM_MAX,
                              [0x25] = _SC_ATEXIT_MAX,
                              [0x26] = _SC_IOV_MAX,
                              [0x27] = _SC_PAGESIZE,
                              [0x28] = _SC_PAGESIZE,
                              [0x34] = _SC_RTSIG_MAX,
                              [0x36] = _SC_SEM_VALUE_MAX,
                              [0x3a] = _SC_FSYNC,
                              [0x3b] = _SC_MAPPED_FILES,
                              [0x43] = _SC_SEMAPHORES,
                              [0x46] = _SC_TIMERS,
                              [0x47] = _SC_GETGR_R_SIZE_MAX,
                              [0x48] = _SC_GETPW_R_SIZE_MAX,
                              [0x49] = _SC_LOGIN_NAME_MAX,
                              [0x4a] = _SC_THREAD_DESTRUCTOR_ITERATIONS,
                              [0x4b] = _SC_THREAD_KEYS_MAX,
                              [0x4c] = _SC_THREAD_STACK_MIN,
                              [0x4d] = _SC_THREAD_THREADS_MAX,
                              [0x4e] = _SC_TTY_NAME_MAX,
                              [0x4f] = _SC_THREADS,
                              [0x60] = _SC_NPROCESSORS_CONF,
                              [0x61] = _SC_NPROCESSORS_ONLN,
                              [0x62] = _SC_PHYS_PAGES,
                              [0x63] = _SC_AVPHYS_PAGES,
                              [0x64] = _SC_MONOTONIC_CLOCK,
                              [0x6c] = _SC_BARRIERS,
                              [0x6d] = _SC_CLOCK_SELECTION,
                              [0x6e] = _SC_CPUTIME,
                              [0x6f] = _SC_HOST_NAME_MAX,
                              [0x70] = _SC_IPV6,
                              [0x79] = _SC_SYMLOOP_MAX,
                              [0x7a] = _SC_THREAD_CPUTIME};
  enum { FIRST_CACHE = 0x8f, LAST_CACHE = 0x9d };
  if (name == 0) return sysconf(_SC_ARG_MAX);
  if (name >= FIRST_CACHE && name <= LAST_CACHE)
    return sysconf(_SC_LEVEL1_ICACHE_SIZE + name - FIRST_CACHE);
  if ((size_t)name < COUNT(NAMES) && NAMES[name] != 0) return sysconf(NAMES[name]);
  char what[32];
  snprintf(what, sizeof what, "sysconf(0x%x)", name);
  JAVA(countMissing, what);
  return fail(EINVAL);
}

// The JVM's own destructors must not run beside its threads, so an app's have their own list.
struct at_exit {
  struct at_exit* next;
  void (*run)(void*);
  void* argument;
};

static struct at_exit* _Atomic at_exits;

int bionic___cxa_atexit(void (*run)(void*), void* argument, void* library) {
  struct at_exit* entry = malloc(sizeof *entry);
  *entry = (struct at_exit){at_exits, run, argument};
  while (!__atomic_compare_exchange_n((struct at_exit**)&at_exits, &entry->next, entry, false,
                                      __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST)) {
  }
  return 0;
}

void bionic___cxa_finalize(void* library) {}

void bionic_exit(int status) {
  for (struct at_exit* entry; (entry = at_exits) != NULL;) {
    at_exits = entry->next;
    entry->run(entry->argument);
  }
  fflush(NULL);
  _exit(status);
}

// The device has no programs that native code could run, and the host's are none of an app's.
int bionic_execve(const char* program) {
  JAVA(countMissing, "execve");
  return fail(ENOENT);
}
SAME_AS(execl, execve);
SAME_AS(execle, execve);
SAME_AS(execlp, execve);
SAME_AS(execv, execve);
SAME_AS(execvp, execve);
SAME_AS(execvpe, execve);

int bionic_system(const char* command) { return command == NULL ? 1 : JAVA(runShell, command, 0); }

// The command has ended by the time that its output can be read.
static __thread int last_status;

FILE* bionic_popen(const char* command, const char* mode) {
  FILE* output = *mode == 'r' ? tmpfile() : NULL;
  if (output == NULL) {
    JAVA(countMissing, "popen for writing");
    errno = ENOSYS;
    return NULL;
  }
  last_status = JAVA(runShell, command, fileno(output));
  return output;
}

int bionic_pclose(FILE* stream) {
  fclose(stream);
  return last_status;
}

void bionic_arc4random_buf(void* bytes, size_t size) {
  for (ssize_t got; size > 0 && (got = getrandom(bytes, size, 0)) > 0; size -= got)
    bytes = (char*)bytes + got;
}

uint32_t bionic_arc4random(void) {
  uint32_t value;
  bionic_arc4random_buf(&value, sizeof value);
  return value;
}

uint32_t bionic_arc4random_uniform(uint32_t bound) {
  uint32_t value;
  do {
    value = bionic_arc4random();
  } while (bound > 1 && value < -bound % bound);
  return bound > 1 ? value % bound : 0;
}

// Its options are hints to another allocator.
int bionic_mallopt(int option, int value) { return 1; }

// Bionic's termios is the kernel's, and shorter than glibc's.
int bionic_tcgetattr(int fd, void* settings) { return ioctl(fd, TCGETS, settings); }

int bionic_tcsetattr(int fd, int when, const void* settings) {
  return ioctl(fd, TCSETS + when, settings);
}

// Owners of descriptors are not tracked.
uint64_t bionic_android_fdsan_create_owner_tag(int type, uint64_t tag) { return tag; }

void bionic_android_fdsan_exchange_owner_tag(int fd, uint64_t expected, uint64_t next) {}

int bionic_android_fdsan_close_with_tag(int fd, uint64_t tag) { return close(fd); }

#define CLASSIFIES(name, type) \
  int bionic_##name(type value) { return __builtin_fpclassify(2, 1, 4, 8, 16, value); }

CLASSIFIES(__fpclassify, double)
CLASSIFIES(__fpclassifyd, double)
CLASSIFIES(__fpclassifyf, float)
CLASSIFIES(__fpclassifyl, long double)

// A section is timed only while the device records a trace, so it costs nothing else.
bool bionic_ATrace_isEnabled(void) {
  char tags[92];
  return bionic___system_property_get("debug.morula.trace", tags) > 0 && tags[0] == '1';
}

void bionic_ATrace_beginSection(const char* name) {
  if (bionic_ATrace_isEnabled()) JAVA(traceBegin, name);
}

void bionic_ATrace_endSection(void) {
  if (bionic_ATrace_isEnabled()) JAVA(traceEnd, 0);
}
