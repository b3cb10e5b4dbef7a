// Signals, with bionic's layouts. The JVM needs some for itself, and hears of those first, as ART
// does: an app's handler gets only what the JVM does not want.
#include <signal.h>
#include <sys/syscall.h>
#include <ucontext.h>

#include "internal.h"

typedef uint64_t signals;
#define BIT(signal) ((signals)1 << ((signal)-1))

struct action {
  int flags;
  union {
    void (*handler)(int);
    void (*with_info)(int, siginfo_t*, void*);
  };
  signals mask;
  void (*restorer)(void);
};

static const signals FAULTS = BIT(SIGSEGV) | BIT(SIGBUS) | BIT(SIGFPE) | BIT(SIGILL);
static const signals FATAL = FAULTS | BIT(SIGABRT) | BIT(SIGTRAP) | BIT(SIGSYS);
// The JVM handles or ignores these, and ART keeps them from apps too.
static const signals KEPT = BIT(SIGQUIT) | BIT(SIGPIPE) | BIT(SIGXFSZ);
// glibc's threads use these two.
static const signals RESERVED = BIT(32) | BIT(33);

static struct action actions[NSIG];
static int (*jvm_handles)(int, siginfo_t*, void*, int abort_otherwise);

static void die_of(int number) {
  signal(number, SIG_DFL);
  signals only = BIT(number);
  syscall(SYS_rt_sigprocmask, SIG_UNBLOCK, &only, NULL, sizeof only);
  raise(number);
}

// The handler that a process begins with, as debuggerd's is.
static void crash(int number, siginfo_t* info, void* context) {
  static _Atomic int reporter;
  int nobody = 0;
  if (__atomic_compare_exchange_n((int*)&reporter, &nobody, gettid(), false, __ATOMIC_SEQ_CST,
                                  __ATOMIC_SEQ_CST)) {
    // A report that hangs must not keep the process.
    signal(SIGALRM, SIG_DFL);
    alarm(5);
    bool in_app = false;
    void* pc = context == NULL ? CALLER : (void*)((ucontext_t*)context)->uc_mcontext.gregs[REG_RIP];
    Dl_info unused;
    if (context != NULL && number == SIGSEGV && info->si_addr == pc &&
        !bionic_dladdr(pc, &unused)) {
      // A call of a bad pointer. The unwinder goes on from its caller.
      greg_t* registers = ((ucontext_t*)context)->uc_mcontext.gregs;
      registers[REG_RIP] = *(greg_t*)registers[REG_RSP];
      registers[REG_RSP] += sizeof(greg_t);
    }
    void* unwound =
        context == NULL ? pc : (void*)((ucontext_t*)context)->uc_mcontext.gregs[REG_RIP];
    report_crash(number, info == NULL ? SI_USER : info->si_code,
                 info == NULL ? NULL : info->si_addr, pc, unwound, &in_app);
    // A fault of the runtime's own gets the JVM's report too.
    if (!in_app && context != NULL && (FAULTS & BIT(number))) jvm_handles(number, info, context, 1);
  } else if (nobody != gettid()) {
    sleep(5);
  }
  die_of(number);
}

static void deliver(int number, siginfo_t* info, void* context) {
  if ((FAULTS & BIT(number)) && jvm_handles(number, info, context, 0)) return;
  struct action action = actions[number];
  if (action.handler == SIG_IGN && info->si_code <= 0) return;
  if (action.handler == SIG_DFL || action.handler == SIG_IGN) {
    die_of(number);
    return;
  }
  if (action.flags & SA_RESETHAND) actions[number].handler = SIG_DFL;
  signals blocked = action.mask & ~FAULTS & ~RESERVED;
  syscall(SYS_rt_sigprocmask, SIG_BLOCK, &blocked, NULL, sizeof blocked);
  bool before = without_java;
  without_java = true;
  action.with_info(number, info, context);
  without_java = before;
}

// The JVM cannot run on a signal stack, so a fault's handler runs on the thread's own.
static int install(int number, const struct action* action) {
  struct sigaction host = {.sa_sigaction = deliver, .sa_flags = action->flags | SA_SIGINFO};
  if (FAULTS & BIT(number)) {
    host.sa_flags = SA_SIGINFO | SA_RESTART | SA_NODEFER;
  } else if (action->handler == SIG_DFL || action->handler == SIG_IGN) {
    host.sa_handler = action->handler;
  }
  return sigaction(number, &host, NULL);
}

void init_signals(void) {
  jvm_handles = dlsym(RTLD_DEFAULT, "JVM_handle_linux_signal");
  if (jvm_handles == NULL) fatal("This JVM does not share its signals");
  for (int number = 1; number < NSIG; number++) {
    if (FATAL & BIT(number)) {
      actions[number] = (struct action){.flags = SA_SIGINFO | SA_RESTART, .with_info = crash};
      install(number, &actions[number]);
    }
  }
}

static bool is_signal(int number) { return number > 0 && number < NSIG; }

int bionic_sigaction(int number, const struct action* action, struct action* old) {
  if (!is_signal(number)) return fail(EINVAL);
  struct action before = actions[number];
  if (action != NULL) {
    actions[number] = *action;
    if (!(KEPT & BIT(number)) && install(number, action) != 0) {
      actions[number] = before;
      return -1;
    }
  }
  if (old != NULL) *old = before;
  return 0;
}
SAME_AS(sigaction64, sigaction);

sighandler_t bionic_signal(int number, sighandler_t handler) {
  struct action old, action = {.flags = SA_RESTART, .handler = handler};
  return bionic_sigaction(number, &action, &old) == 0 ? old.handler : SIG_ERR;
}

int bionic_sigprocmask(int how, const signals* set, signals* old) {
  signals allowed = set == NULL ? 0 : *set & ~FAULTS & ~RESERVED;
  return syscall(SYS_rt_sigprocmask, how, set == NULL ? NULL : &allowed, old, sizeof allowed);
}
SAME_AS(sigprocmask64, sigprocmask);

int bionic_pthread_sigmask(int how, const signals* set, signals* old) {
  return bionic_sigprocmask(how, set, old) == 0 ? 0 : errno;
}
SAME_AS(pthread_sigmask64, pthread_sigmask);

int bionic_sigemptyset(signals* set) { return *set = 0; }
SAME_AS(sigemptyset64, sigemptyset);

int bionic_sigfillset(signals* set) {
  *set = ~(signals)0;
  return 0;
}
SAME_AS(sigfillset64, sigfillset);

int bionic_sigaddset(signals* set, int number) {
  if (!is_signal(number)) return fail(EINVAL);
  *set |= BIT(number);
  return 0;
}
SAME_AS(sigaddset64, sigaddset);

int bionic_sigdelset(signals* set, int number) {
  if (!is_signal(number)) return fail(EINVAL);
  *set &= ~BIT(number);
  return 0;
}
SAME_AS(sigdelset64, sigdelset);

int bionic_sigismember(const signals* set, int number) {
  return is_signal(number) ? (*set & BIT(number)) != 0 : fail(EINVAL);
}
SAME_AS(sigismember64, sigismember);

// A jump's buffer: eight registers, which entries.S keeps, and then these.
struct jump {
  long registers[8];
  bool has_mask, without_java;
  signals mask;
};

__attribute__((visibility("hidden"))) int finish_setjmp(struct jump* jump, int keeps_mask) {
  jump->without_java = without_java;
  jump->has_mask = keeps_mask && bionic_sigprocmask(SIG_BLOCK, NULL, &jump->mask) == 0;
  return 0;
}

__attribute__((noreturn, visibility("hidden"))) void jump_to(struct jump* jump, int value);

void bionic_siglongjmp(struct jump* jump, int value) {
  without_java = jump->without_java;
  if (jump->has_mask) bionic_sigprocmask(SIG_SETMASK, &jump->mask, NULL);
  jump_to(jump, value == 0 ? 1 : value);
}
SAME_AS(longjmp, siglongjmp);
SAME_AS(_longjmp, siglongjmp);
