// What this library's files share.
//
// An app's import NAME is bound to bionic_NAME if there is one, and else to glibc's NAME. So only
// what differs is here. Whatever needs the device's state is asked of Java, unless it must also
// work in a signal handler or at the speed of a system call.
#pragma once

#include <dlfcn.h>
#include <errno.h>
#include <jni.h>
#include <link.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define CALLER __builtin_return_address(0)
#define NATIVE(name) Java_dev_morula_runtime_bionic_Bridge_##name
#define SAME_AS(name, other) \
  extern __typeof(bionic_##other) bionic_##name __attribute__((alias("bionic_" #other)))

enum { LOG_MAIN = 0, LOG_CRASH = 4 };
enum { PRIORITY_ERROR = 6, PRIORITY_FATAL = 7 };

// A loaded library. Java's Modules writes this.
struct module {
  uintptr_t base, start, end;
  const ElfW(Phdr) * headers;
  size_t header_count;
  const char* path;
  const ElfW(Sym) * symbols;
  size_t symbol_count;
  const char* strings;
};

#pragma GCC visibility push(hidden)

// What Java has told us at the start.
extern struct device {
  JavaVM* vm;
  int uid;
  const char *data, *image, *log_socket, *tombstone, *process_name;
  const volatile int64_t* clock_offset;
  const char* properties;
} device;

// Set in a signal handler and after a fork, where the JVM must not be entered.
extern __thread bool without_java;

// Calls the Java method that is exported under this name, and keeps errno. It returns zero where
// there is no Java.
long call_java(long a, long b, long c, long d, long e, long f, const char* name);
#define JAVA(name, ...) JAVA_(name, __VA_ARGS__, 0, 0, 0, 0, 0)
#define JAVA_(name, a, b, c, d, ...) \
  call_java((long)(a), (long)(b), (long)(c), (long)(d), 0, 0, #name)

// Sets errno and returns -1.
int fail(int error);
// Logs, and ends the process as abort does.
__attribute__((noreturn, format(printf, 1, 2))) void fatal(const char* format, ...);

void write_log(int buffer, int priority, const char* tag, const char* text);
const struct module* module_at(const void* address);
void register_frames(void (*add)(const void*));
const char* host_path(const char* path, char* room, int use);
FILE* host_stream(FILE* stream);
int64_t clock_offset(void);
const struct timespec* host_time(const struct timespec* time, struct timespec* room);
void report_crash(int signal, int code, const void* address, const void* pc, const void* unwound,
                  bool* in_app);

void init_jni(JNIEnv* env);
void init_signals(void);
void init_system(void);

#pragma GCC visibility pop

int bionic___system_property_get(const char* name, char* value);
int bionic_clock_gettime(clockid_t clock, struct timespec* time);
int bionic_dladdr(const void* address, Dl_info* info);
void bionic_android_set_abort_message(const char* message);
