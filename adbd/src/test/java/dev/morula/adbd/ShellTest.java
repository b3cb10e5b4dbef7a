package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morula.adbd.command.SystemBin;
import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.FakeChild;
import dev.morula.init.Init;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell's language and its commands. In the tables, ¶ stands for a newline. */
@Timeout(30)
class ShellTest {
  @TempDir Path folder;
  private Init init;
  private Shell shell;

  @BeforeEach
  void makeShell() throws IOException {
    init = FakeChild.newInit(folder);
    shell = new Shell(new DeviceFiles(init.device(), init.image()), SystemBin.of(init));
  }

  @AfterEach
  void close() throws IOException {
    init.close();
  }

  private String run(String script) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    shell.run(
        "cd /sdcard; " + script.replace('¶', '\n'),
        new Streams(InputStream.nullInputStream(), out, out));
    return out.toString(UTF_8).strip().replace('\n', '¶');
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '«',
      textBlock =
          """
          echo 'a  $b' "c  $USER" d\\ \\ e a#b # c → a  $b c  shell d  e a#b
          x='1  2'; echo $x "$x" ${y:-none} "" end → 1 2 1  2 none  end
          x=1 true; echo "[$x]" → []
          false && echo a || echo b; ! false; echo $? → b¶0
          echo $(echo a; echo `echo b`)c → a bc
          x=$(exit 3); echo $? → 3
          (cd /data; exit 2); echo $? $PWD → 2 /sdcard
          sh -c 'for a in "$@"; do echo "<$a>"; done' sh 'p q' r → <p q>¶<r>
          i=0; while [ $i -lt 9 ]; do i=$((i + 2 * (1 - -0))); [ $i = 4 ] && break; done; echo $i → 4
          if false; then echo a; elif [ -d . -a ! -e x ]; then echo b; else echo c; fi → b
          echo a > f; echo b >> f; { cat; nope; } < f > g 2>&1; wc -l g → 3 g
          nope 2>/dev/null; echo $? → 127
          touch b.x a.x .c.x; echo *.x '*'.x /sdcard/[b]* z* → a.x b.x *.x /sdcard/b.x z*
          while true; do echo y; done | head -n 2 → y¶y
          echo 'a¶b¶c' | tail -2 | while read l; do echo -n $l; done → bc
          echo 'a¶b¶c' | tail -n +3; echo hello | tail -c 3 → c¶lo
          echo 'a+¶B¶c¶d' > f; grep -ic 'b\\|a+' f; grep -E -A1 -n '^[[:upper:]]' f → 2¶2:B¶3-c
          echo 'k=12;' | grep -o '[0-9]\\+'; echo a | grep -v a; echo $? → 12¶1
          mkdir -p a/b; echo é > a/b/c; cp -r a d; mv d/b/c e; rm -r a; ls . d; cat e → .:¶d¶e¶¶d:¶b¶é
          ls / → data¶dev¶proc¶sdcard¶storage¶sys¶system
          setprop a.b 'c d'; getprop a.b; getprop x y → c d¶y
          mkdir -p a/b; seq 1000 > a/b/c; du a; du -sh a/b/c; rmdir a 2>&1 → 4\ta/b¶4\ta¶3.8K\ta/b/c¶rmdir: a: Directory not empty
          mkdir e; rmdir e; ls; df /data | egrep -c '^(Filesystem|host) ' → 2
          timeout 0.01 sleep 1d; echo $?; timeout 20 toybox false; echo $? → 124¶1
          command -v am; printenv USER; uname -sm; echo a.b | fgrep -c . → /system/bin/am¶shell¶Linux x86_64¶1
          logcat -G 2M; logcat -c; logcat -g -b main → main: ring buffer is 2048 KiB (0 KiB consumed)
          log -p e -t T hi; logcat -d -v color,raw -b main -s T | cut -c 2-7 → [31mhi
          set -e; false && :; ! true; if false; then :; fi; false | cat; echo a; false; echo b → a
          (set -e; (exit 3) || echo a; sh -c 'false; echo b'; (exit 4); echo c); echo $? → a¶b¶4
          pkill nope; echo $? → 1
          log -t T $(seq 400); log -t T b; logcat -d -v raw -b main -s T -f l -r 1 -n 2; ls; cat l; logcat -c -f l; ls → l¶l.1¶b
          log -t T a; log -t T b; log -t T c; logcat -v raw -b main -s T -e b -m 1 --print --uid=2000 → a¶b
          which am nope; date -u +%z → /system/bin/am¶+0000
          """)
  void runs(String script, String output) throws Exception {
    assertThat(run(script)).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '«',
      textBlock =
          """
          nope → /system/bin/sh: nope: inaccessible or not found
          echo 'a → syntax error: no closing quote
          echo a; fi → syntax error: unexpected 'fi'
          cat <<x → here document 'x' unclosed
          a=(1 2) → arrays are not supported
          echo 3>&1 → descriptors above 2
          f() { f; }; f → nested too deeply
          set -u; echo $a; echo b → a: parameter not set
          : ${a:?is needed}; echo b → a: is needed
          readonly a=1; a=2; echo b → read-only: a
          echo : > s; ./s → ./s: can't execute: Permission denied
          . ./s; echo b → ./s: No such file or directory
          printf '#!/system/bin/sh\\r¶:' > s; chmod 755 s; ./s → Windows line endings
          printf 'if :; then\\r¶:\\r¶fi\\r¶' > s; sh s → Windows line endings
          printf 'true\\r¶' > s; sh s → true\\r: inaccessible or not found (the script has Windows line endings
          echo $((1/0)) → by zero
          ls -Q → ls: Unknown option 'Q'
          cat x → cat: x: No such file or directory
          cat /data/../format → No such file or directory
          echo > /system/x → can't create /system/x: Read-only file system
          rm -rf /data → Read-only file system
          mkdir a; cp -r a a → into itself
          logcat -G 1G → from 64K to 256M
          killall nope → killall: nope: No such process
          logcat -b nope → Unknown buffer 'nope'
          """)
  void refuses(String script, String message) throws Exception {
    assertThat(run(script)).contains(message).doesNotContain("¶");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '«',
      textBlock =
          """
          mkdir 'a b'; d='a b'; [[ -d $d ]] && [[ ! -f "$d" && ( -z $e || 1 -eq 2 ) ]]; echo $? → 0
          [[ abc == a* && abc != "a*" && a < b && 1+1 -gt 1 ]] && [[ $e ]]; echo $? → 1
          set -e; [[ a = b ]] || echo a; [[ a = b ]]; echo b → a
          f() { local x=$1; shift; echo $x $#; return 3; }; x=0; f 'p q' r; echo $? $x → p q 1¶3 0
          function f¶{ for a; do [ $a = 2 ] && return; echo $a; done; }; f 1 2 3; type f → 1¶f is a function
          for x in a.apk B - ''; do case $x in *.apk|*.jar) echo 1;; ([A-Z]) echo 2;& "*") echo 3;; ?) ;; *) echo 4¶esac; done → 1¶2¶3¶4
          echo $(case a in a) echo b;; esac) $( (echo c) ) $((echo d); echo e) → b c d e
          x=1; cat <<A; cat <<-'B' | wc -l¶"$x" \\$x `echo 2`¶A¶\t$x¶\tB¶cat <<< $x → "1" $x 2¶1¶1
          p=/a/b.c.d; echo ${p##*/} ${p#*/} ${p%.*} ${p%%.*} ${#p} ${p:3:3} ${p: -1} → b.c.d a/b.c.d /a/b.c /a/b 8 b.c d
          p=a.b.c; echo ${p/./-} ${p//./} ${p/#a/x} ${p/%c/$p} ${p//*/y} → a-b.c abc x.b.c a.b.a.b.c y
          e=; echo ${e-a} ${u-b} ${e:+c} ${e+d} ${u:=f} $u "${e:-it's}" → b d f f it's
          IFS=: read a b <<< '1:2: 3'; echo "$a|$b"; p=x::y; IFS=:; set -- $p; echo $# "$*" → 1|2: 3¶3 x::y
          i=08; echo $((i++ + ++i)) $((i >= 10 ? 1 << 4 : 1 / 0)) $((i %= 3, !i || 0x10 & 2#1)); ((i > 1)) || echo no → 18 16 0¶no
          for a in 1 2; do for b in 1 2; do echo $a$b; continue 2; done; done; while :; do while :; do break 2; done; done → 11¶21
          echo '#!/system/bin/sh -e¶echo $0 $1; v=1; false; echo no' > s; chmod 755 s; ./s a; echo $? $v; PATH=/sdcard s → ./s a¶1¶/sdcard/s
          echo 'v=$1; g() { echo $v; }; return; v=2' > s; . ./s 1; g → 1
          (trap 'echo end $?' EXIT; trap 'echo err' ERR; false; exit 3); echo $? → err¶end 3¶3
          set -o pipefail; (exit 2) | cat; echo $?; set -x; a=1 true b → 2¶+ a=1 true b
          (exit 4) & wait $!; echo $?; sleep 1d & kill $!; wait $!; echo $? → 4¶143
          set -- -ab 1 -c x; while getopts :ab: o; do echo $o$OPTARG; done; shift $((OPTIND - 1)); echo $1 → a¶b1¶?c¶x
          env A=1 sh -c 'echo $A'; echo $'a\\tb' | cut -f2; export B=$(echo 1 2); echo $B → 1¶b¶1 2
          """)
  void hasTheLanguageOfMksh(String script, String output) throws Exception {
    assertThat(run(script)).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '«',
      textBlock =
          """
          echo 'a 1¶b 2.5¶a 10' | awk '{ n[$1] += $2 } END { for (k in n) print k, n[k]; print NR }' → a 11¶b 2.5¶3
          echo 'x:10:p¶y:9:q' | awk -F: -v OFS=- '$2 > 9 { $3 = toupper($3); print; print NF, $NF }' → x-10-P¶3-P
          seq 6 | awk '/2/,/3/; NR == 5 { next } NR > 4 { exit 3 } END { print $0 }'; echo $? → 2¶3¶6¶3
          awk 'function f(n, a) { a[n] = n; return n < 2 ? 1 : n * f(n - 1, a) } BEGIN { print f(5, s), length(s), (2 in s) }' → 120 5 1
          awk 'BEGIN { s = "a.b.c"; print gsub(/\\./, "[&]", s), s, split("p q", w), substr(w[2] "rs", 2), index(s, "b"), match(s, /b.*/), RLENGTH }' → 2 a[.]b[.]c 2 rs 5 5 5
          awk 'BEGIN { printf "%5.1f|%-3s|%03d|%x|%c|%g|%e\\n", 2.25, "a", -7, 255, 65, 1e6, 1.5; print 1 / 3, 2 ^ 31, -2 ^ 2, 1 - 1 "x" }' → 2.2|a  |-07|ff|A|1e+06|1.500000e+00¶0.333333 2147483648 -4 0x
          awk 'BEGIN { while (("seq 2" | getline n) > 0) print n | "sort -r"; print "z" > "f"; close("f"); getline < "f"; print; print (getline < "/etc/passwd") }' → z¶-1¶2¶1
          echo 'a¶b¶¶c' | awk -v RS= '{ for (i = NF; i; i--) printf "%s", $i; do x++; while (0) } END { if (x == 1) print "no"; else print x }' → bac2
          awk '{ print $1' 2>&1; awk 'BEGIN { exit system("exit 4") }'; echo $? → awk: syntax error at source line 1: unexpected end¶4
          mkdir -p d/e; echo a > d/e/é; ln -s e/é d/l; chmod +x d/e/é; tar -czf t.gz -C d .; mkdir x; tar xf t.gz -C x; cat x/l; tar tf t.gz; ls -l x/e/é | cut -c 4 → a¶./¶./e/¶./e/é¶./l¶x
          mkdir d x; touch d/a d/b; tar c --exclude=b d | gzip | zcat | tar -xv --strip-components 1 -C x; ls x → d/¶d/a¶a
          mkdir d x; ln -s ../d x/l; touch d/a; tar cf t x/l x/l/a; rm -r x/l d/a; tar xf t -C x --strip-components=1; ls d → tar: x/l/a: not under '/sdcard/x'
          echo a > f; ln -s /sdcard/f l; ln f h; rm f; cat h; ln -sf h l; readlink l; readlink -f l; [ -L l -a l -ef h ] && cat l → a¶h¶/storage/emulated/0/h¶a
          ln -s /etc/passwd l; ln /proc/meminfo l → ln: /etc/passwd: a link cannot lead out of the device's storage¶ln: /proc/meminfo: Read-only file system
          grep -c MemTotal /proc/meminfo; grep -m1 -c ^processor /proc/cpuinfo; head -c 9 /dev/urandom | wc -c → 1¶1¶9
          touch f; chmod 640 f; chmod -R u+x,g=w,o+X f; ls -l f | cut -c 1-10; printf '\\377%5s' | wc -c → -rwx-w---x¶6
          """)
  void hasAwkTarAndLinks(String script, String output) throws Exception {
    assertThat(run(script)).isEqualTo(output);
  }

  @Test
  void doesNotFollowALinkOutOfTheDevice() throws Exception {
    Path outside =
        Files.writeString(
            Files.createDirectory(folder.resolve("outside")).resolve("file"), "private");
    Files.createSymbolicLink(init.device().sdcard().resolve("link"), outside.getParent());
    assertThat(run("cat link/file; grep -r p .; echo > link/file; rm -r link/file link"))
        .doesNotContain("private");
    assertThat(outside).hasContent("private");
  }

  @Test
  void capturedOutputIsBounded() throws Exception {
    Files.write(init.device().sdcard().resolve("big"), new byte[1 << 20]);
    assertThat(run("x=$(while true; do cat big; done); echo $x"))
        .contains("is over 16 MiB")
        .doesNotContain("¶");
  }

  @Test
  void anyTextParsesOrIsRefused() throws Exception {
    List<String> pieces =
        List.of(
            "echo", " ", "a", "'", "\"", "$", "(", ")", "{", "}", "`", "\\", "|", "&&", ";", "<",
            "\n", "if ", "then ", "fi", "*", "[", "=", "$((", "[[ ", " ]]", "<<", "case ", " in ",
            ";;", "${a", "/", "#", "]", "-");
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      String script =
          random
              .ints(1 + random.nextInt(8), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      assertThatCode(() -> run(script)).as(script).doesNotThrowAnyException();
    }
    assertThat(run("(".repeat(100_000))).contains("nested too deeply");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '«',
      textBlock =
          """
          echo a:b:c | cut -d: -f2-                              → b:c
          echo abcd | cut -c 1,3                                 → ac
          echo versionName=1.2 | sed 's/.*=\\([0-9]\\).*/v\\1&/' → v1versionName=1.2
          seq 3 | sed -n 2p; seq 2 | sed /1/d                    → 2¶2
          seq 6 | sed -n -e '2,/4/{/3/!p}' -e '$=;5y/5/v/;5p'    → 2¶4¶v¶6
          seq 3 | sed ':a;N;$!ba;s/\\n/,/g'; echo aaa | sed s/a/b/2 → 1,2,3¶aba
          printf 'a/b' > f; sed -i.bak 's|[/]|\\||;a c' f; cat f* → a|b¶c¶a/b
          seq 4 | sed '1i x¶2,3c y¶4q5'; echo $?; sed 's/a' f     → x¶1¶y¶4¶5¶sed: bad pattern 's/a'@3
          printf '%s\\n' b:2 a:10 c:2 | sort -t: -k2,2n -k1r | cut -d: -f2 | uniq -c | tac → 1 10¶      2 2
          printf '%s\\n' 1.10 1.9 | sort -V | tr -cd '0-9\\n'     → 19¶110
          mkdir -p d/e; touch d/a.X 'd/e/b c'; find d -name e -prune -o -iname '*.x' -print → d/a.X
          mkdir d; touch 'd/a b'; find d -type f -print0 | xargs -0 -I{} mv {} {}.1; find d ! -type d -exec echo {} + → d/a b.1
          mkdir -p d/e; touch -t 200001020304 d/a; touch d/b; find d -mtime +1 -delete; find d -empty → d/b¶d/e
          mkdir -m 700 a b; touch -d @5 a/f; cp -a a/. b; stat -c '%a %F' b; stat -c %Y b/f → 700 directory¶5
          dd if=/dev/zero of=f bs=1K count=2 status=none; truncate -s 2k g; cmp f g && ls -lh f | cut -d' ' -f5 → 2.0K
          expr 1 + 2 '*' 3; expr ab12 : 'a.\\(.*\\)'; echo a > f; grep -sL b f nope → 7¶12¶f
          printf '%s\\n' 10 9 9 | sort -n | uniq                 → 9¶10
          echo 'a  b' | tr -s ' ' | tr a-z A-Z                   → A B
          printf '%03d-%s' 7 x | tee f; cat f                    → 007-x007-x
          seq 3 | xargs -n 2 echo                                → 1 2¶3
          basename /a/b.apk .apk; dirname /a/b.apk               → b¶/a
          mkdir -p d/e; touch d/e/x.txt; find d -name '*.txt'    → d/e/x.txt
          printf abc > f; stat -c %s f; md5sum -b f              → 3¶900150983cd24fb0d6963f7d28e17f72
          echo hi | base64 | base64 -d                           → hi
          test -f $(mktemp -p /sdcard) && echo made              → made
          screenrecord --size 1x x.mp4 → screenrecord: Invalid size '1x', must be width x height
          screenrecord --bit-rate 5 x.mp4 → screenrecord: Bit rate 5 outside acceptable range [100000,200000000]
          screenrecord → screenrecord: Must specify output file (see --help).
          """)
  void scriptsHaveTheirUsualTools(String script, String expected) throws Exception {
    assertThat(run(script)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      find d                      → d¶d/a¶d/out¶d/z
      find d -type l              → d/out
      grep -r x d                 → d/a:x¶d/z:x
      du -s d | cut -f 2          → d
      ls d                        → a¶out¶z
      cp -r d e; ls e; cat e/z    → a¶out¶z¶x
      cp -r d e; cat e/out/secret → cat: e/out/secret: No such file or directory
      """)
  void aLinkThatLeadsOutStopsNoWalk(String script, String output) throws Exception {
    Files.writeString(folder.resolve("secret"), "x");
    run("mkdir d; echo x > d/a; echo x > d/z");
    Files.createSymbolicLink(init.device().sdcard().resolve("d/out"), folder);
    assertThat(run("set -e; " + script)).isEqualTo(output);
  }

  /** A file of 64 GiB that takes no room, and has no end of line. */
  private void makeEndlessFile() throws IOException {
    try (var file = new RandomAccessFile(init.device().sdcard().resolve("huge").toFile(), "rw")) {
      file.setLength(1L << 36);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      base64 huge | head -c 4      → AAAA
      grep a huge                  → grep: huge: a line is over 16 MiB
      xargs < huge                 → xargs: a line is over 16 MiB
      read a < huge                → read: a line is over 16 MiB
      sh huge                      → sh: huge is over 16 MiB
      seq 99999999 | sort          → sort: -: the lines to be kept are over 64 MiB
      a=b; while :; do a=$a$a; done → /system/bin/sh: a word is over 16 MiB
      """)
  void noCommandHoldsAllOfItsInput(String script, String output) throws Exception {
    makeEndlessFile();
    assertThat(run(script)).isEqualTo(output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "md5sum huge",
        "base64 huge | wc -c",
        "cat huge > /dev/null",
        "tail -c 1 huge",
        "seq 999999999999 > /dev/null"
      })
  void aCommandEndsWhenItsClientGoes(String script) throws Exception {
    makeEndlessFile();
    var started = new CountDownLatch(1);
    var out =
        new OutputStream() {
          @Override
          public void write(int b) {
            started.countDown();
          }
        };
    var command =
        new FutureTask<>(
            () ->
                shell.run(
                    "cd /sdcard; echo; " + script,
                    new Streams(InputStream.nullInputStream(), out, out)));
    Thread session = Thread.ofPlatform().daemon().start(command);
    started.await();
    // Until the command itself runs: the shell looks for an interrupt only between commands.
    while (Stream.of(session.getStackTrace())
        .noneMatch(
            frame ->
                frame
                    .getClassName()
                    .matches(".*(FileQueries|ScriptCommands|BytePipe|FilterInputStream)"))) {
      Thread.onSpinWait();
    }
    session.interrupt();
    assertThatThrownBy(command::get).hasCauseInstanceOf(InterruptedException.class);
  }
}
