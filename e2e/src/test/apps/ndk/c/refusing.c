int JNI_OnLoad(void* vm, void* reserved) { return -1; }
