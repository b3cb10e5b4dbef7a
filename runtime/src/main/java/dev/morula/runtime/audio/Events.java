package dev.morula.runtime.audio;

/** Tells a framework object of something, as its {@code postEventFromNative} takes it. */
interface Events {
  void post(int what, int arg1, int arg2);
}
