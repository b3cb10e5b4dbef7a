// Threads. Bionic's opaque types have room for glibc's, so few functions are here.
#include <pthread.h>

#include "internal.h"

// Bionic's default, and what the JVM needs beyond it when a thread calls Java.
enum { DEFAULT_STACK = 1 << 20, ROOM_FOR_JAVA = 512 << 10 };

int bionic_pthread_attr_init(pthread_attr_t* attributes) {
  pthread_attr_init(attributes);
  return pthread_attr_setstacksize(attributes, DEFAULT_STACK);
}

int bionic_pthread_attr_setinheritsched(pthread_attr_t* attributes, int inherits) { return 0; }

int bionic_pthread_create(pthread_t* thread, const pthread_attr_t* given, void* (*run)(void*),
                          void* argument) {
  pthread_attr_t attributes;
  if (given == NULL) {
    bionic_pthread_attr_init(&attributes);
  } else {
    attributes = *given;
  }
  void* stack;
  size_t size;
  pthread_attr_getstack(&attributes, &stack, &size);
  if ((uintptr_t)stack + size == 0) pthread_attr_setstacksize(&attributes, size + ROOM_FOR_JAVA);
  return pthread_create(thread, &attributes, run, argument);
}

pid_t bionic_pthread_gettid_np(pthread_t thread) {
  clockid_t clock;
  return pthread_getcpuclockid(thread, &clock) == 0 ? ~(clock >> 3) : -1;
}

// A static initialiser has the mutex's type where glibc has its lock.
static pthread_mutex_t* typed(pthread_mutex_t* mutex) {
  int word = __atomic_load_n(&mutex->__data.__lock, __ATOMIC_ACQUIRE);
  if ((word == 1 << 14 || word == 2 << 14) && mutex->__data.__kind <= PTHREAD_MUTEX_ERRORCHECK) {
    mutex->__data.__kind = word >> 14;
    __sync_bool_compare_and_swap(&mutex->__data.__lock, word, 0);
  }
  return mutex;
}

int bionic_pthread_mutex_lock(pthread_mutex_t* mutex) { return pthread_mutex_lock(typed(mutex)); }

int bionic_pthread_mutex_trylock(pthread_mutex_t* mutex) {
  return pthread_mutex_trylock(typed(mutex));
}

struct cleanup {
  struct cleanup* outer;
  void (*run)(void*);
  void* argument;
};

static __thread struct cleanup* cleanups;

void bionic___pthread_cleanup_push(struct cleanup* cleanup, void (*run)(void*), void* argument) {
  *cleanup = (struct cleanup){cleanups, run, argument};
  cleanups = cleanup;
}

void bionic___pthread_cleanup_pop(struct cleanup* cleanup, int runs) {
  cleanups = cleanup->outer;
  if (runs) cleanup->run(cleanup->argument);
}

void bionic_pthread_exit(void* result) {
  while (cleanups != NULL) bionic___pthread_cleanup_pop(cleanups, true);
  pthread_exit(result);
}

int bionic_pthread_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void)) {
  return pthread_atfork(prepare, parent, child);
}

// The guards of C++'s local statics, for code that uses the system's minimal libstdc++.
static pthread_mutex_t guards = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;

int bionic___cxa_guard_acquire(_Atomic char* done) {
  pthread_mutex_lock(&guards);
  if (!*done) return 1;
  pthread_mutex_unlock(&guards);
  return 0;
}

void bionic___cxa_guard_abort(_Atomic char* done) { pthread_mutex_unlock(&guards); }

void bionic___cxa_guard_release(_Atomic char* done) {
  *done = true;
  pthread_mutex_unlock(&guards);
}

void bionic___cxa_pure_virtual(void) { fatal("Pure virtual function called"); }
