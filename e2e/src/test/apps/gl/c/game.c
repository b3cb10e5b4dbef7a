// A native activity. Like a game it draws and reads input on a thread of its own: green, and after
// a touch yellow. Its frames are smaller than its window.
#include <pthread.h>
#include <stddef.h>
#include <stdint.h>

enum { INFO = 4, MOTION = 2, UP = 1, FOREVER = -1, INPUT = 7 };
enum { NONE = 0x3038, RED_SIZE = 0x3024, CLIENT_VERSION = 0x3098, COLOR_BUFFER = 0x4000 };
enum { ON_DESTROY = 5, ON_WINDOW_CREATED = 7, ON_INPUT_QUEUE_CREATED = 11 };

int __android_log_print(int, const char*, const char*, ...);
void *ALooper_prepare(int), *eglGetDisplay(void*), *eglGetProcAddress(const char*);
void *eglCreateContext(void*, void*, void*, int*),
    *eglCreateWindowSurface(void*, void*, void*, int*);
int eglInitialize(void*, int*, int*), eglChooseConfig(void*, int*, void**, int, int*);
int eglMakeCurrent(void*, void*, void*, void*), eglSwapBuffers(void*, void*);
int ALooper_pollOnce(int, int*, int*, void**),
    ANativeWindow_setBuffersGeometry(void*, int, int, int);
int AInputQueue_getEvent(void*, void**), AInputQueue_preDispatchEvent(void*, void*);
int AInputEvent_getType(void*), AMotionEvent_getAction(void*), AKeyEvent_getKeyCode(void*);
void AInputQueue_attachLooper(void*, void*, int, void*, void*),
    AInputQueue_finishEvent(void*, void*, int);
void glClearColor(float, float, float, float);
float AMotionEvent_getX(void*, size_t), AMotionEvent_getY(void*, size_t);

static void *window, *queue, *display, *surface;

static void paint(float red) {
  glClearColor(red, 1, 0, 1);
  ((void (*)(int))eglGetProcAddress("glClear"))(COLOR_BUFFER);
  eglSwapBuffers(display, surface);
}

static void* play(void* unused) {
  void *config, *event;
  int count;
  AInputQueue_attachLooper(queue, ALooper_prepare(1), INPUT, NULL, NULL);
  ANativeWindow_setBuffersGeometry(window, 50, 100, 0);
  display = eglGetDisplay(NULL);
  eglInitialize(display, NULL, NULL);
  eglChooseConfig(display, (int[]){RED_SIZE, 8, NONE}, &config, 1, &count);
  surface = eglCreateWindowSurface(display, config, window, NULL);
  eglMakeCurrent(display, surface, surface,
                 eglCreateContext(display, config, NULL, (int[]){CLIENT_VERSION, 2, NONE}));
  paint(0);
  while (ALooper_pollOnce(FOREVER, NULL, NULL, NULL) != 0) {
    while (AInputQueue_getEvent(queue, &event) >= 0) {
      if (AInputQueue_preDispatchEvent(queue, event)) continue;
      int touch = AInputEvent_getType(event) == MOTION;
      if (!touch) {
        __android_log_print(INFO, "Game", "key %d", AKeyEvent_getKeyCode(event));
      } else if (AMotionEvent_getAction(event) == UP) {
        __android_log_print(INFO, "Game", "touch %.0f %.0f", AMotionEvent_getX(event, 0),
                            AMotionEvent_getY(event, 0));
        paint(1);
      }
      AInputQueue_finishEvent(queue, event, touch);
    }
  }
  return NULL;
}

static void on_queue(void* activity, void* given) { queue = given; }

static void on_window(void* activity, void* given) {
  pthread_t thread;
  window = given;
  pthread_create(&thread, NULL, play, NULL);
}

static void on_destroy(void* activity) { __android_log_print(INFO, "Game", "destroyed"); }

void ANativeActivity_onCreate(void*** activity, void* state, size_t size) {
  void** callbacks = *activity;
  callbacks[ON_DESTROY] = on_destroy;
  callbacks[ON_WINDOW_CREATED] = on_window;
  callbacks[ON_INPUT_QUEUE_CREATED] = on_queue;
}
