// The functions that C cannot express.

.macro function name
  .globl \name
  .type \name, @function
\name:
.endm

// Java's exported methods come here, with their name in r11. That becomes the seventh argument.
function morula_enter_java
  .cfi_startproc
  push %r11
  .cfi_adjust_cfa_offset 8
  call call_java
  pop %r11
  .cfi_adjust_cfa_offset -8
  ret
  .cfi_endproc

// Bionic's jmp_buf is less than half of glibc's.
function bionic_setjmp
  mov $1, %esi
  jmp 1f
function bionic__setjmp
  xor %esi, %esi
function bionic_sigsetjmp
1:
  mov %rbx, 0(%rdi)
  mov %rbp, 8(%rdi)
  mov %r12, 16(%rdi)
  mov %r13, 24(%rdi)
  mov %r14, 32(%rdi)
  mov %r15, 40(%rdi)
  lea 8(%rsp), %rax
  mov %rax, 48(%rdi)
  mov (%rsp), %rax
  mov %rax, 56(%rdi)
  jmp finish_setjmp

.hidden jump_to
function jump_to
  mov 0(%rdi), %rbx
  mov 8(%rdi), %rbp
  mov 16(%rdi), %r12
  mov 24(%rdi), %r13
  mov 32(%rdi), %r14
  mov 40(%rdi), %r15
  mov 48(%rdi), %rsp
  mov %esi, %eax
  jmp *56(%rdi)

// Code for Android 5 names the standard streams as the elements of __sF, which are too small to
// be glibc's. Each of these functions takes a stream in the given register.
.macro with_stream register, names:vararg
  .irp name, \names
  function bionic_\name
    mov \register, %r10
    sub bionic___sF@GOTPCREL(%rip), %r10
    cmp $3 * 152, %r10
    jae \name@PLT
    mov stdin@GOTPCREL(%rip), %r11
    cmp $152, %r10
    cmove stdout@GOTPCREL(%rip), %r11
    cmova stderr@GOTPCREL(%rip), %r11
    mov (%r11), \register
    jmp \name@PLT
  .endr
.endm

with_stream %rdi, clearerr, fclose, feof, ferror, fflush, fgetc, fgetpos, fgetwc, fileno, flockfile
with_stream %rdi, fprintf, fscanf, fseek, fseeko, fsetpos, ftell, ftello, ftrylockfile, funlockfile
with_stream %rdi, fwide, fwprintf, getc, getc_unlocked, getwc, rewind, setbuf, setbuffer, setlinebuf
with_stream %rdi, setvbuf, vfprintf, vfscanf, vfwprintf
with_stream %rsi, fputc, fputs, fputwc, fputws, putc, putc_unlocked, putwc, ungetc, ungetwc
with_stream %rdx, fgets, fgetws, getline
with_stream %rcx, fread, fwrite, getdelim

.section .note.GNU-stack, "", @progbits
