// The functions that take a path, which may be one of Android's.
#include <dirent.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/statvfs.h>
#include <sys/time.h>
#include <sys/xattr.h>
#include <utime.h>

#include "internal.h"

// As Java's ScopedStorage.Use.
enum { SEE, READ, WRITE, PROBE, MKDIR, DELETE };

static bool is_under(const char* path, const char* folder) {
  return strncmp(path, folder, strlen(folder)) == 0;
}

// Returns NULL, with errno set, if Android refuses.
const char* host_path(const char* path, char* room, int use) {
  if (path == NULL) {
    errno = EFAULT;
    return NULL;
  }
  if (*path != '/' || is_under(path, device.data) || is_under(path, device.image) ||
      is_under(path, "/dev/") || is_under(path, "/sys/") || without_java) {
    return path;
  }
  int error = JAVA(hostPath, path, room, use);
  if (error != 0) errno = error;
  return error != 0 ? NULL : room;
}

#define MAP_OR(path, use, failure)          \
  char path##_room[PATH_MAX];               \
  path = host_path(path, path##_room, use); \
  if (path == NULL) return failure
#define MAP(path, use) MAP_OR(path, use, -1)

// A function whose argument "path" is the only one to map.
#define ON_PATH(type, name, use, parameters, arguments) \
  type bionic_##name parameters {                       \
    MAP(path, use);                                     \
    return name arguments;                              \
  }

// clang-format off
ON_PATH(int, access, mode & W_OK ? PROBE : SEE, (const char* path, int mode), (path, mode))
ON_PATH(int, chdir, SEE, (const char* path), (path))
ON_PATH(int, chmod, SEE, (const char* path, mode_t mode), (path, mode))
ON_PATH(int, creat, WRITE, (const char* path, mode_t mode), (path, mode))
ON_PATH(int, faccessat, mode & W_OK ? PROBE : SEE, (int at, const char* path, int mode, int flags), (at, path, mode, flags))
ON_PATH(int, fchmodat, SEE, (int at, const char* path, mode_t mode, int flags), (at, path, mode, flags))
ON_PATH(int, inotify_add_watch, SEE, (int fd, const char* path, uint32_t mask), (fd, path, mask))
ON_PATH(int, mkdir, MKDIR, (const char* path, mode_t mode), (path, mode))
ON_PATH(int, mkdirat, MKDIR, (int at, const char* path, mode_t mode), (at, path, mode))
ON_PATH(int, mkfifo, WRITE, (const char* path, mode_t mode), (path, mode))
ON_PATH(int, nftw, SEE, (const char* path, __nftw_func_t visit, int fds, int flags), (path, visit, fds, flags))
ON_PATH(int, remove, DELETE, (const char* path), (path))
ON_PATH(int, rmdir, DELETE, (const char* path), (path))
ON_PATH(int, scandir, SEE, (const char* path, struct dirent*** names, void* filter, void* order), (path, names, filter, order))
ON_PATH(int, setxattr, SEE, (const char* path, const char* name, const void* value, size_t size, int flags), (path, name, value, size, flags))
ON_PATH(int, statfs, SEE, (const char* path, struct statfs* status), (path, status))
ON_PATH(int, statvfs, SEE, (const char* path, struct statvfs* status), (path, status))
ON_PATH(int, statx, SEE, (int at, const char* path, int flags, unsigned mask, struct statx* status), (at, path, flags, mask, status))
ON_PATH(int, truncate, WRITE, (const char* path, off_t length), (path, length))
ON_PATH(int, unlink, DELETE, (const char* path), (path))
ON_PATH(int, unlinkat, DELETE, (int at, const char* path, int flags), (at, path, flags))
ON_PATH(int, utime, SEE, (const char* path, const struct utimbuf* times), (path, times))
ON_PATH(int, utimensat, SEE, (int at, const char* path, const struct timespec* times, int flags), (at, path, times, flags))
ON_PATH(int, utimes, SEE, (const char* path, const struct timeval* times), (path, times))
ON_PATH(ssize_t, getxattr, SEE, (const char* path, const char* name, void* value, size_t size), (path, name, value, size))
ON_PATH(ssize_t, readlink, SEE, (const char* path, char* out, size_t size), (path, out, size))
ON_PATH(ssize_t, readlinkat, SEE, (int at, const char* path, char* out, size_t size), (at, path, out, size))
// clang-format on

int bionic_openat(int at, const char* path, int flags, mode_t mode) {
  MAP(path, flags & (O_WRONLY | O_RDWR | O_CREAT) ? WRITE : READ);
  return openat(at, path, flags, mode);
}

int bionic_open(const char* path, int flags, mode_t mode) {
  return bionic_openat(AT_FDCWD, path, flags, mode);
}

int bionic___open_2(const char* path, int flags) { return bionic_open(path, flags, 0); }

int bionic___openat_2(int at, const char* path, int flags) {
  return bionic_openat(at, path, flags, 0);
}

SAME_AS(__readlink_chk, readlink);
SAME_AS(__readlinkat_chk, readlinkat);

// The host's owner would mean nothing to an app, whose own files these are.
static int owned(int result, struct stat* status) {
  if (result == 0) status->st_uid = status->st_gid = device.uid;
  return result;
}

int bionic_fstat(int fd, struct stat* status) { return owned(fstat(fd, status), status); }

int bionic_fstatat(int at, const char* path, struct stat* status, int flags) {
  MAP(path, SEE);
  return owned(fstatat(at, path, status, flags), status);
}

int bionic_stat(const char* path, struct stat* status) {
  return bionic_fstatat(AT_FDCWD, path, status, 0);
}

int bionic_lstat(const char* path, struct stat* status) {
  return bionic_fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
}

int bionic_fchown(int fd, int owner, int group) {
  return (owner == -1 || owner == device.uid) && (group == -1 || group == device.uid) ? 0
                                                                                      : fail(EPERM);
}

int bionic_chown(const char* path, int owner, int group) {
  return bionic_access(path, F_OK) != 0 ? -1 : bionic_fchown(-1, owner, group);
}
SAME_AS(lchown, chown);

int bionic_renameat(int from_at, const char* from, int to_at, const char* to) {
  MAP(from, DELETE);
  MAP(to, WRITE);
  return renameat(from_at, from, to_at, to);
}

int bionic_rename(const char* from, const char* to) {
  return bionic_renameat(AT_FDCWD, from, AT_FDCWD, to);
}

int bionic_symlink(const char* target, const char* path) {
  MAP(target, SEE);
  MAP(path, WRITE);
  return symlink(target, path);
}

// SELinux forbids these to apps.
int bionic_link(const char* target, const char* path) { return fail(EACCES); }
SAME_AS(linkat, link);

DIR* bionic_opendir(const char* path) {
  MAP_OR(path, SEE, NULL);
  return opendir(path);
}

char* bionic_realpath(const char* path, char* out) {
  MAP_OR(path, SEE, NULL);
  return realpath(path, out);
}

FILE* bionic_fopen(const char* path, const char* mode) {
  MAP_OR(path, strpbrk(mode, "wa+") ? WRITE : READ, NULL);
  return fopen(path, mode);
}

FILE* bionic_freopen(const char* path, const char* mode, FILE* stream) {
  if (path == NULL) return freopen(NULL, mode, host_stream(stream));
  MAP_OR(path, strpbrk(mode, "wa+") ? WRITE : READ, NULL);
  return freopen(path, mode, host_stream(stream));
}

// Copies the letters that were chosen back into the app's pattern.
static void keep_choice(char* pattern, const char* made, int suffix) {
  size_t count = 6 + suffix;
  memmove(pattern + strlen(pattern) - count, made + strlen(made) - count, count);
}

int bionic_mkostemps(char* pattern, int suffix, int flags) {
  const char* path = pattern;
  MAP(path, PROBE);
  int fd = mkostemps((char*)path, suffix, flags);
  if (fd >= 0) keep_choice(pattern, path, suffix);
  return fd;
}

int bionic_mkostemp(char* pattern, int flags) { return bionic_mkostemps(pattern, 0, flags); }

int bionic_mkstemps(char* pattern, int suffix) { return bionic_mkostemps(pattern, suffix, 0); }

int bionic_mkstemp(char* pattern) { return bionic_mkostemps(pattern, 0, 0); }

char* bionic_mkdtemp(char* pattern) {
  const char* path = pattern;
  MAP_OR(path, PROBE, NULL);
  if (mkdtemp((char*)path) == NULL) return NULL;
  keep_choice(pattern, path, 0);
  return pattern;
}

long bionic_fpathconf(int fd, int name) {
  static const int NAMES[] = {
      _PC_FILESIZEBITS,   _PC_LINK_MAX,           _PC_MAX_CANON,         _PC_MAX_INPUT,
      _PC_NAME_MAX,       _PC_PATH_MAX,           _PC_PIPE_BUF,          _PC_2_SYMLINKS,
      _PC_ALLOC_SIZE_MIN, _PC_REC_INCR_XFER_SIZE, _PC_REC_MAX_XFER_SIZE, _PC_REC_MIN_XFER_SIZE,
      _PC_REC_XFER_ALIGN, _PC_SYMLINK_MAX,        _PC_CHOWN_RESTRICTED,  _PC_NO_TRUNC,
      _PC_VDISABLE,       _PC_ASYNC_IO,           _PC_PRIO_IO,           _PC_SYNC_IO};
  return (size_t)name < COUNT(NAMES) ? fpathconf(fd, NAMES[name]) : fail(EINVAL);
}

long bionic_pathconf(const char* path, int name) {
  int fd = bionic_open(path, O_PATH | O_CLOEXEC, 0);
  if (fd < 0) return -1;
  long value = bionic_fpathconf(fd, name);
  close(fd);
  return value;
}
