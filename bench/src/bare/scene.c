// The calls of the benchmark's Scene.java, on the host's driver alone. It prints frames a minute.
#include <dlfcn.h>
#include <stdio.h>
#include <time.h>

enum { WIDTH = 1080, HEIGHT = 1920, SPRITES = 500, WARM_UP = 60, FRAMES = 120 };
enum { SURFACELESS = 0x31dd, NONE = 0x3038, SURFACE_TYPE = 0x3033, PBUFFER = 1, RED = 0x3024 };
enum { ALPHA = 0x3021, EGL_WIDTH = 0x3057, EGL_HEIGHT = 0x3056, CLIENT_VERSION = 0x3098 };
enum { VERTEX = 0x8b31, FRAGMENT = 0x8b30, FLOAT = 0x1406, BLEND = 0xbe2, ONE = 1 };
enum { ONE_MINUS_SOURCE_ALPHA = 0x303, COLOR_BUFFER = 0x4000, STRIP = 5 };

static void* (*find)(const char*);
#define CALL(name, ...) ((long (*)())find(#name))(__VA_ARGS__)

static void attach(long program, int type, const char* source) {
  long shader = CALL(glCreateShader, type);
  CALL(glShaderSource, shader, 1, &source, NULL);
  CALL(glCompileShader, shader);
  CALL(glAttachShader, program, shader);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int count, char** shaders) {
  find = dlsym(dlopen("libEGL.so.1", RTLD_NOW), "eglGetProcAddress");
  long display = CALL(eglGetPlatformDisplay, SURFACELESS, NULL, NULL), configs[64];
  int found, bits = 0, at = 0;
  CALL(eglInitialize, display, NULL, NULL);
  CALL(eglChooseConfig, display, (int[]){SURFACE_TYPE, PBUFFER, RED, 8, ALPHA, 8, NONE}, configs,
       64, &found);
  while (CALL(eglGetConfigAttrib, display, configs[at], RED, &bits), bits != 8) at++;
  long surface = CALL(eglCreatePbufferSurface, display, configs[at],
                      (int[]){EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, NONE});
  long context =
      CALL(eglCreateContext, display, configs[at], NULL, (int[]){CLIENT_VERSION, 2, NONE});
  CALL(eglMakeCurrent, display, surface, surface, context);

  long program = CALL(glCreateProgram);
  attach(program, VERTEX, shaders[1]);
  attach(program, FRAGMENT, shaders[2]);
  CALL(glLinkProgram, program);
  CALL(glUseProgram, program);
  static const float corners[] = {-1, -1, 1, -1, -1, 1, 1, 1};
  CALL(glVertexAttribPointer, 0, 2, FLOAT, 0, 0, corners);
  CALL(glEnableVertexAttribArray, 0);
  CALL(glEnable, BLEND);
  CALL(glBlendFunc, ONE, ONE_MINUS_SOURCE_ALPHA);
  int place = CALL(glGetUniformLocation, program, "place");
  void (*uniform)(int, float, float) = find("glUniform2f");
  void (*draw)(int, int, int) = find("glDrawArrays");

  double started = 0;
  for (int frame = 0; frame < WARM_UP + FRAMES; frame++) {
    if (frame == WARM_UP) started = now();
    CALL(glClear, COLOR_BUFFER);
    for (int sprite = 0; sprite < SPRITES; sprite++) {
      uniform(place, sprite, frame);
      draw(STRIP, 0, 4);
    }
    CALL(glFinish);
  }
  printf("%.0f\n", 60 * FRAMES / (now() - started));
}
