// The device's clocks, which are ahead of the host's once it has been moved on, and its time zone.
#include <linux/futex.h>
#include <pthread.h>
#include <semaphore.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/timerfd.h>

#include "internal.h"

enum { BILLION = 1000000000 };

int64_t clock_offset(void) { return *device.clock_offset; }

static void shift(struct timespec* time, int64_t nanos) {
  time->tv_sec += nanos / BILLION;
  time->tv_nsec += nanos % BILLION;
  int carry = time->tv_nsec >= BILLION ? 1 : time->tv_nsec < 0 ? -1 : 0;
  time->tv_sec += carry;
  time->tv_nsec -= carry * BILLION;
}

// A deadline on the device's clock, as one on the host's.
const struct timespec* host_time(const struct timespec* time, struct timespec* room) {
  if (time == NULL || clock_offset() == 0) return time;
  *room = *time;
  shift(room, -clock_offset());
  if (room->tv_sec < 0) *room = (struct timespec){0, 1};
  return room;
}
#define HOST_TIME(time) host_time(time, &(struct timespec){0})

// The device never sleeps.
static clockid_t host_clock(clockid_t clock) {
  return clock == CLOCK_BOOTTIME ? CLOCK_MONOTONIC : clock;
}

int bionic_clock_gettime(clockid_t clock, struct timespec* time) {
  int result = clock_gettime(host_clock(clock), time);
  bool counts_work =
      clock < 0 || clock == CLOCK_PROCESS_CPUTIME_ID || clock == CLOCK_THREAD_CPUTIME_ID;
  if (result == 0 && !counts_work) shift(time, clock_offset());
  return result;
}

int bionic_timespec_get(struct timespec* time, int base) {
  return bionic_clock_gettime(base - 1, time) == 0 ? base : 0;
}

int bionic_gettimeofday(struct timeval* time, struct timezone* zone) {
  struct timespec now;
  bionic_clock_gettime(CLOCK_REALTIME, &now);
  if (time != NULL) *time = (struct timeval){now.tv_sec, now.tv_nsec / 1000};
  if (zone != NULL) *zone = (struct timezone){0, 0};
  return 0;
}

time_t bionic_time(time_t* out) {
  struct timeval now;
  bionic_gettimeofday(&now, NULL);
  if (out != NULL) *out = now.tv_sec;
  return now.tv_sec;
}

int bionic_clock_nanosleep(clockid_t clock, int flags, const struct timespec* time,
                           struct timespec* left) {
  return clock_nanosleep(host_clock(clock), flags, flags & TIMER_ABSTIME ? HOST_TIME(time) : time,
                         left);
}

int bionic_timerfd_create(clockid_t clock, int flags) {
  return timerfd_create(host_clock(clock), flags);
}

int bionic_timerfd_settime(int fd, int flags, const struct itimerspec* timer,
                           struct itimerspec* old) {
  struct itimerspec host = *timer;
  bool armed = timer->it_value.tv_sec != 0 || timer->it_value.tv_nsec != 0;
  if (armed && (flags & TFD_TIMER_ABSTIME)) host.it_value = *HOST_TIME(&timer->it_value);
  return timerfd_settime(fd, flags, &host, old);
}

int bionic_pthread_cond_timedwait(pthread_cond_t* condition, pthread_mutex_t* mutex,
                                  const struct timespec* time) {
  return time == NULL ? pthread_cond_wait(condition, mutex)
                      : pthread_cond_timedwait(condition, mutex, HOST_TIME(time));
}

int bionic_pthread_cond_clockwait(pthread_cond_t* condition, pthread_mutex_t* mutex,
                                  clockid_t clock, const struct timespec* time) {
  return pthread_cond_clockwait(condition, mutex, clock, HOST_TIME(time));
}

int bionic_pthread_cond_timedwait_monotonic_np(pthread_cond_t* condition, pthread_mutex_t* mutex,
                                               const struct timespec* time) {
  return bionic_pthread_cond_clockwait(condition, mutex, CLOCK_MONOTONIC, time);
}

// The three ways to wait for one thing until a deadline.
#define WAITS(type, timed, clocked)                                                 \
  int bionic_##clocked(type* thing, clockid_t clock, const struct timespec* time) { \
    return clocked(thing, clock, HOST_TIME(time));                                  \
  }                                                                                 \
  int bionic_##timed(type* thing, const struct timespec* time) {                    \
    return bionic_##clocked(thing, CLOCK_REALTIME, time);                           \
  }                                                                                 \
  int bionic_##timed##_monotonic_np(type* thing, const struct timespec* time) {     \
    return bionic_##clocked(thing, CLOCK_MONOTONIC, time);                          \
  }

WAITS(sem_t, sem_timedwait, sem_clockwait)
WAITS(pthread_mutex_t, pthread_mutex_timedlock, pthread_mutex_clocklock)
WAITS(pthread_rwlock_t, pthread_rwlock_timedrdlock, pthread_rwlock_clockrdlock)
WAITS(pthread_rwlock_t, pthread_rwlock_timedwrlock, pthread_rwlock_clockwrlock)

long bionic_syscall(long number, long a, long b, long c, long d, long e, long f) {
  struct timespec room;
  if (number == SYS_clock_gettime) return bionic_clock_gettime(a, (struct timespec*)b);
  if (number == SYS_futex && (b & FUTEX_CMD_MASK) == FUTEX_WAIT_BITSET)
    d = (long)host_time((struct timespec*)d, &room);
  return syscall(number, a, b, c, d, e, f);
}

void bionic_tzset(void) {
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  static char known[92] = "?";
  char zone[92];
  bionic___system_property_get("persist.sys.timezone", zone);
  if (without_java) return;
  pthread_mutex_lock(&lock);
  if (strcmp(zone, known) != 0) {
    setenv("TZ", (char*)JAVA(zoneFile, strcpy(known, zone)), 1);
    tzset();
  }
  pthread_mutex_unlock(&lock);
}

#define IN_ZONE(type, name, parameters, arguments) \
  type bionic_##name parameters {                  \
    bionic_tzset();                                \
    return name arguments;                         \
  }

// clang-format off
IN_ZONE(char*, ctime, (const time_t* time), (time))
IN_ZONE(char*, ctime_r, (const time_t* time, char* out), (time, out))
IN_ZONE(struct tm*, localtime, (const time_t* time), (time))
IN_ZONE(struct tm*, localtime_r, (const time_t* time, struct tm* out), (time, out))
IN_ZONE(time_t, mktime, (struct tm* time), (time))
// clang-format on
