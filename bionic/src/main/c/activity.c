// The parts of a native activity and its input that Java's exported methods cannot express.
#include "internal.h"

enum { LOOPER_INPUT = 1, CURRENT = -1 };

// The start of ANativeActivity.
struct activity {
  void* callbacks;
  JavaVM* vm;
  JNIEnv* env;
  jobject object;
};

struct looper;
int bionic_ALooper_addFd(struct looper* looper, int fd, int ident, int events,
                         int (*call)(int, int, void*), void* data);

void NATIVE(holdActivity)(JNIEnv* env, jclass type, jlong address, jobject object) {
  struct activity* activity = (struct activity*)address;
  (*env)->DeleteGlobalRef(env, activity->object);
  *activity =
      (struct activity){activity->callbacks, device.vm, env, (*env)->NewGlobalRef(env, object)};
}

void bionic_AInputQueue_attachLooper(void* queue, struct looper* looper, int ident,
                                     int (*call)(int, int, void*), void* data) {
  bionic_ALooper_addFd(looper, JAVA(attachInputQueue, queue, looper), ident, LOOPER_INPUT, call,
                       data);
}

static float from_bits(int32_t bits) {
  float value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

float bionic_AMotionEvent_getHistoricalAxisValue(void* event, int axis, size_t pointer,
                                                 size_t sample) {
  return from_bits(JAVA(motionAxis, event, axis, pointer, sample));
}

float bionic_AMotionEvent_getAxisValue(void* event, int axis, size_t pointer) {
  return bionic_AMotionEvent_getHistoricalAxisValue(event, axis, pointer, CURRENT);
}

#define AXIS(name, axis)                                                                      \
  float bionic_AMotionEvent_get##name(void* event, size_t pointer) {                          \
    return bionic_AMotionEvent_getAxisValue(event, axis, pointer);                            \
  }                                                                                           \
  float bionic_AMotionEvent_getHistorical##name(void* event, size_t pointer, size_t sample) { \
    return bionic_AMotionEvent_getHistoricalAxisValue(event, axis, pointer, sample);          \
  }

AXIS(X, 0)
AXIS(Y, 1)
AXIS(Pressure, 2)
AXIS(Size, 3)
AXIS(TouchMajor, 4)
AXIS(TouchMinor, 5)
AXIS(ToolMajor, 6)
AXIS(ToolMinor, 7)
AXIS(Orientation, 8)

float bionic_AMotionEvent_getRawX(void* event, size_t pointer) {
  return from_bits(JAVA(motionRaw, event, 0, pointer));
}

float bionic_AMotionEvent_getRawY(void* event, size_t pointer) {
  return from_bits(JAVA(motionRaw, event, 1, pointer));
}
