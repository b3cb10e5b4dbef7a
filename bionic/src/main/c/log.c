// liblog, and the parts of libc that log. It writes the form of Java's LogRecord.
#include <endian.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <syslog.h>

#include "internal.h"

// liblog's limits on a formatted message, and on any.
enum { FORMATTED = 1024, MAX_TEXT = 4068, MAX_TAG = 256 };

static int connection(void) {
  static _Atomic int shared = -1;
  if (shared < 0) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    strncpy(address.sun_path, device.log_socket, sizeof address.sun_path - 1);
    int own = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (connect(own, (struct sockaddr*)&address, sizeof address) == 0) {
      shared = own;
    } else {
      close(own);
    }
  }
  return shared;
}

static char* put_int(char* at, uint32_t value) {
  value = htobe32(value);
  return mempcpy(at, &value, sizeof value);
}

static char* put_text(char* at, const char* text, size_t limit) {
  size_t length = text == NULL ? 0 : strnlen(text, limit);
  while (length > 0 && text[length - 1] == '\n') length--;
  return mempcpy(put_int(at, length), text == NULL ? "" : text, length);
}

// A record is sent in one piece, so threads need no lock.
void write_log(int buffer, int priority, const char* tag, const char* text) {
  int error = errno;
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  uint64_t millis = now.tv_sec * 1000 + now.tv_nsec / 1000000;
  char record[64 + MAX_TAG + MAX_TEXT];
  record[4] = buffer >= LOG_MAIN && buffer <= LOG_CRASH ? buffer : LOG_MAIN;
  char* end = put_int(put_int(record + 5, millis >> 32), millis);
  end = put_int(put_int(put_int(end, getpid()), gettid()), device.uid);
  end = put_int(end, priority < 2 ? 2 : priority > PRIORITY_FATAL ? PRIORITY_FATAL : priority);
  end = put_text(put_text(end, tag, MAX_TAG), text, MAX_TEXT);
  put_int(record, end - record - 5);
  send(connection(), record, end - record, MSG_NOSIGNAL);
  errno = error;
}

int bionic___android_log_buf_write(int buffer, int priority, const char* tag, const char* text) {
  if (buffer == LOG_MAIN && priority == PRIORITY_FATAL) bionic_android_set_abort_message(text);
  write_log(buffer, priority, tag != NULL ? tag : device.process_name, text);
  return 1;
}

int bionic___android_log_write(int priority, const char* tag, const char* text) {
  return bionic___android_log_buf_write(LOG_MAIN, priority, tag, text);
}

int bionic___android_log_vprint(int priority, const char* tag, const char* format,
                                va_list arguments) {
  char text[FORMATTED];
  vsnprintf(text, sizeof text, format, arguments);
  return bionic___android_log_write(priority, tag, text);
}

#define FORMAT(text, format)                       \
  char text[FORMATTED];                            \
  va_list arguments;                               \
  va_start(arguments, format);                     \
  vsnprintf(text, sizeof text, format, arguments); \
  va_end(arguments)

int bionic___android_log_print(int priority, const char* tag, const char* format, ...) {
  FORMAT(text, format);
  return bionic___android_log_write(priority, tag, text);
}

int bionic___android_log_buf_print(int buffer, int priority, const char* tag, const char* format,
                                   ...) {
  FORMAT(text, format);
  return bionic___android_log_buf_write(buffer, priority, tag, text);
}

void bionic___android_log_assert(const char* condition, const char* tag, const char* format, ...) {
  if (format == NULL) fatal("Assertion failed: %s", condition != NULL ? condition : "?");
  FORMAT(text, format);
  bionic___android_log_write(PRIORITY_FATAL, tag, text);
  abort();
}

int bionic___android_log_is_loggable(int priority, const char* tag, int otherwise) {
  static const char LEVELS[] = "VDIWEFS";
  char name[MAX_TAG], level[92];
  snprintf(name, sizeof name, "log.tag.%s", tag != NULL ? tag : "");
  const char* set = bionic___system_property_get(name, level) > 0 ? strchr(LEVELS, level[0]) : NULL;
  return priority >= (set != NULL ? 2 + set - LEVELS : otherwise);
}

void bionic___assert2(const char* file, int line, const char* function, const char* condition) {
  fatal("%s:%d: %s: assertion \"%s\" failed", file, line, function, condition);
}

void bionic___assert(const char* file, int line, const char* condition) {
  fatal("%s:%d: assertion \"%s\" failed", file, line, condition);
}

void bionic___stack_chk_fail(void) { fatal("stack corruption detected (-fstack-protector)"); }

static const char* syslog_tag;

void bionic_openlog(const char* tag, int options, int facility) { syslog_tag = tag; }

void bionic_closelog(void) { syslog_tag = NULL; }

void bionic_vsyslog(int level, const char* format, va_list arguments) {
  static const int PRIORITIES[] = {6, 6, 6, 6, 5, 4, 4, 3};
  bionic___android_log_vprint(PRIORITIES[LOG_PRI(level)], syslog_tag, format, arguments);
}

void bionic_syslog(int level, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  bionic_vsyslog(level, format, arguments);
  va_end(arguments);
}
