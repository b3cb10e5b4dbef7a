// ALooper, and the choreographer that runs on it. A looper is an epoll descriptor. On a thread
// that has a Java looper, that one watches the descriptor.
#include <pthread.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/timerfd.h>

#include "internal.h"

enum { POLL_WAKE = -1, POLL_CALLBACK = -2, POLL_TIMEOUT = -3, POLL_ERROR = -4 };
enum { INPUT = 1, OUTPUT = 2, ERROR = 4, HANGUP = 8 };
enum { FRAME_NANOS = 16666667 };

typedef int (*callback)(int fd, int events, void* data);

struct request {
  struct request* next;
  int fd, ident;
  callback call;
  void* data;
};

struct looper {
  int epoll, wake;
  pthread_mutex_t lock;
  struct request* requests;
};

static __thread struct looper* own;

static struct looper* create(void) {
  struct looper* looper = malloc(sizeof *looper);
  *looper = (struct looper){epoll_create1(EPOLL_CLOEXEC), eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK),
                            PTHREAD_MUTEX_INITIALIZER, NULL};
  epoll_ctl(looper->epoll, EPOLL_CTL_ADD, looper->wake,
            &(struct epoll_event){EPOLLIN, {.fd = looper->wake}});
  return looper;
}

struct looper* bionic_ALooper_forThread(void) {
  if (own == NULL && JAVA(hasLooper, 0)) {
    own = create();
    JAVA(watchLooper, own->epoll);
  }
  return own;
}

struct looper* bionic_ALooper_prepare(int options) {
  return bionic_ALooper_forThread() != NULL ? own : (own = create());
}

// A looper lasts as long as the process.
void bionic_ALooper_acquire(struct looper* looper) {}
SAME_AS(ALooper_release, ALooper_acquire);

void bionic_ALooper_wake(struct looper* looper) { eventfd_write(looper->wake, 1); }

// The caller holds the lock.
static struct request** find(struct looper* looper, int fd) {
  struct request** link = &looper->requests;
  while (*link != NULL && (*link)->fd != fd) link = &(*link)->next;
  return link;
}

int bionic_ALooper_removeFd(struct looper* looper, int fd) {
  pthread_mutex_lock(&looper->lock);
  struct request **link = find(looper, fd), *request = *link;
  if (request != NULL) *link = request->next;
  epoll_ctl(looper->epoll, EPOLL_CTL_DEL, fd, NULL);
  pthread_mutex_unlock(&looper->lock);
  int removed = request != NULL;
  free(request);
  return removed;
}

int bionic_ALooper_addFd(struct looper* looper, int fd, int ident, int events, callback call,
                         void* data) {
  if (call == NULL && ident < 0) return -1;
  bionic_ALooper_removeFd(looper, fd);
  struct request* request = malloc(sizeof *request);
  pthread_mutex_lock(&looper->lock);
  *request = (struct request){looper->requests, fd, ident, call, data};
  looper->requests = request;
  pthread_mutex_unlock(&looper->lock);
  struct epoll_event wanted = {(events & INPUT ? EPOLLIN : 0) | (events & OUTPUT ? EPOLLOUT : 0),
                               {.fd = fd}};
  return epoll_ctl(looper->epoll, EPOLL_CTL_ADD, fd, &wanted) == 0 ? 1 : -1;
}

// One event at a time: epoll takes turns among those that are ready.
int bionic_ALooper_pollOnce(int millis, int* out_fd, int* out_events, void** out_data) {
  if (bionic_ALooper_forThread() == NULL) return POLL_ERROR;
  struct epoll_event ready;
  struct request request = {0};
  int events = 0, count = epoll_wait(own->epoll, &ready, 1, millis);
  int result = count == 0 ? POLL_TIMEOUT : POLL_WAKE;
  if (count > 0 && ready.data.fd == own->wake) {
    eventfd_read(own->wake, &(eventfd_t){0});
  } else if (count > 0) {
    pthread_mutex_lock(&own->lock);
    struct request* found = *find(own, ready.data.fd);
    if (found != NULL) {
      request = *found;
      result = request.call != NULL ? POLL_CALLBACK : request.ident;
    }
    pthread_mutex_unlock(&own->lock);
    events = (ready.events & EPOLLIN ? INPUT : 0) | (ready.events & EPOLLOUT ? OUTPUT : 0) |
             (ready.events & EPOLLERR ? ERROR : 0) | (ready.events & EPOLLHUP ? HANGUP : 0);
  }
  if (request.call != NULL && request.call(request.fd, events, request.data) == 0) {
    bionic_ALooper_removeFd(own, request.fd);
  }
  if (out_fd != NULL) *out_fd = result >= 0 ? request.fd : 0;
  if (out_events != NULL) *out_events = result >= 0 ? events : 0;
  if (out_data != NULL) *out_data = result >= 0 ? request.data : NULL;
  return result;
}

int bionic_ALooper_pollAll(int millis, int* out_fd, int* out_events, void** out_data) {
  int result;
  do {
    result = bionic_ALooper_pollOnce(millis, out_fd, out_events, out_data);
  } while (result == POLL_CALLBACK);
  return result;
}

struct frame {
  struct looper* looper;
  void (*call)(int64_t nanos, void* data);
  void* data;
  int64_t nanos;
};

static int on_frame(int timer, int events, void* data) {
  struct frame frame = *(struct frame*)data;
  free(data);
  bionic_ALooper_removeFd(frame.looper, timer);
  close(timer);
  frame.call(frame.nanos + clock_offset(), frame.data);
  return 1;
}

struct looper* bionic_AChoreographer_getInstance(void) {
  return bionic_ALooper_forThread();
}

void bionic_AChoreographer_postFrameCallbackDelayed64(struct looper* looper, void* call, void* data,
                                                      uint32_t millis) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  int64_t nanos =
      ((now.tv_sec * 1000000000 + now.tv_nsec + millis * 1000000L) / FRAME_NANOS + 1) * FRAME_NANOS;
  int timer = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC);
  timerfd_settime(timer, TFD_TIMER_ABSTIME,
                  &(struct itimerspec){.it_value = {nanos / 1000000000, nanos % 1000000000}}, NULL);
  struct frame* frame = malloc(sizeof *frame);
  *frame = (struct frame){looper, call, data, nanos};
  bionic_ALooper_addFd(looper, timer, 0, INPUT, on_frame, frame);
}
SAME_AS(AChoreographer_postFrameCallbackDelayed, AChoreographer_postFrameCallbackDelayed64);

void bionic_AChoreographer_postFrameCallback64(struct looper* looper, void* call, void* data) {
  bionic_AChoreographer_postFrameCallbackDelayed64(looper, call, data, 0);
}
SAME_AS(AChoreographer_postFrameCallback, AChoreographer_postFrameCallback64);

// The rate never changes.
void bionic_AChoreographer_registerRefreshRateCallback(struct looper* looper,
                                                       void (*call)(int64_t, void*), void* data) {
  call(FRAME_NANOS, data);
}

void bionic_AChoreographer_unregisterRefreshRateCallback(struct looper* looper, void* call,
                                                         void* data) {}
