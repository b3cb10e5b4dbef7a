// The parts of stdio that are BSD's. entries.S has the functions that take a standard stream.
#include "internal.h"

char bionic___sF[3][152];

FILE* host_stream(FILE* stream) {
  char* given = (char*)stream;
  return given == bionic___sF[0]   ? stdin
         : given == bionic___sF[1] ? stdout
         : given == bionic___sF[2] ? stderr
                                   : stream;
}

struct functions {
  void* cookie;
  int (*read)(void*, char*, int);
  int (*write)(void*, const char*, int);
  off_t (*seek)(void*, off_t, int);
  int (*close)(void*);
};

static ssize_t read_with(void* own, char* bytes, size_t size) {
  struct functions* given = own;
  return given->read(given->cookie, bytes, size);
}

static ssize_t write_with(void* own, const char* bytes, size_t size) {
  struct functions* given = own;
  int written = given->write(given->cookie, bytes, size);
  return written < 0 ? 0 : written;
}

static int seek_with(void* own, off64_t* offset, int whence) {
  struct functions* given = own;
  if (given->seek == NULL) return fail(ESPIPE);
  *offset = given->seek(given->cookie, *offset, whence);
  return *offset < 0 ? -1 : 0;
}

static int close_with(void* own) {
  struct functions given = *(struct functions*)own;
  free(own);
  return given.close == NULL ? 0 : given.close(given.cookie);
}

FILE* bionic_funopen(void* cookie, void* read, void* write, void* seek, void* close) {
  struct functions* given = malloc(sizeof *given);
  *given = (struct functions){cookie, read, write, seek, close};
  return fopencookie(given,
                     read == NULL    ? "w"
                     : write == NULL ? "r"
                                     : "r+",
                     (cookie_io_functions_t){read_with, write_with, seek_with, close_with});
}
