// The checked functions that glibc lacks, or whose arguments it has in another order.
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/stat.h>

#include "internal.h"

size_t bionic_strlcpy(char* to, const char* from, size_t size);
size_t bionic_strlcat(char* to, const char* from, size_t size);

static void check(const char* function, size_t wanted, size_t room) {
  if (wanted > room)
    fatal("FORTIFY: %s: prevented %zu-byte access of a %zu-byte buffer", function, wanted, room);
}

size_t bionic___strlen_chk(const char* text, size_t room) {
  size_t length = strlen(text);
  check("strlen", length + 1, room);
  return length;
}

#define CHECKED(type, name, parameters, size, arguments) \
  type bionic___##name##_chk parameters {                \
    check(#name, size, room);                            \
    return arguments;                                    \
  }

// clang-format off
CHECKED(char*, fgets, (char* to, int size, FILE* stream, size_t room), size, fgets(to, size, host_stream(stream)))
CHECKED(char*, strchr, (const char* text, int c, size_t room), 1, strchr(text, c))
CHECKED(char*, strrchr, (const char* text, int c, size_t room), 1, strrchr(text, c))
CHECKED(size_t, fread, (void* to, size_t size, size_t count, FILE* stream, size_t room), size * count, fread(to, size, count, host_stream(stream)))
CHECKED(size_t, fwrite, (const void* from, size_t size, size_t count, FILE* stream, size_t room), size * count, fwrite(from, size, count, host_stream(stream)))
CHECKED(size_t, strlcat, (char* to, const char* from, size_t size, size_t room), size, bionic_strlcat(to, from, size))
CHECKED(size_t, strlcpy, (char* to, const char* from, size_t size, size_t room), size, bionic_strlcpy(to, from, size))
CHECKED(ssize_t, pwrite, (int fd, const void* from, size_t size, off_t offset, size_t room), size, pwrite(fd, from, size, offset))
CHECKED(ssize_t, write, (int fd, const void* from, size_t size, size_t room), size, write(fd, from, size))
CHECKED(void*, memchr, (const void* from, int c, size_t size, size_t room), size, memchr(from, c, size))
CHECKED(void*, memrchr, (const void* from, int c, size_t size, size_t room), size, memrchr(from, c, size))
// clang-format on

SAME_AS(__pwrite64_chk, __pwrite_chk);

char* bionic___strncpy_chk2(char* to, const char* from, size_t size, size_t room) {
  check("strncpy", size, room);
  return strncpy(to, from, size);
}

char* bionic___stpncpy_chk2(char* to, const char* from, size_t size, size_t room) {
  check("stpncpy", size, room);
  return stpncpy(to, from, size);
}

mode_t bionic___umask_chk(mode_t mask) { return umask(mask); }

static unsigned long* word_of(int fd, unsigned long* set, size_t room) {
  check("FD_SET", (size_t)fd / 8 + 1, room);
  return &set[fd / 64];
}

void bionic___FD_SET_chk(int fd, unsigned long* set, size_t room) {
  *word_of(fd, set, room) |= 1UL << fd % 64;
}

void bionic___FD_CLR_chk(int fd, unsigned long* set, size_t room) {
  *word_of(fd, set, room) &= ~(1UL << fd % 64);
}

int bionic___FD_ISSET_chk(int fd, unsigned long* set, size_t room) {
  return *word_of(fd, set, room) >> fd % 64 & 1;
}
