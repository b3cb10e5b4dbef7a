# shellcheck shell=bash
# Sourced by the scripts that need a JDK.

readonly JAVA_VERSION=25

die() {
  echo "morula: $1" >&2
  exit 1
}

is_jdk() {
  [[ -x $1/bin/javac && -r $1/release && $(<"$1/release") == *JAVA_VERSION=\"${JAVA_VERSION}[.\"]* ]]
}

# Sets JAVA_HOME. MORULA_JAVA_HOME is the user's word on it, so nothing else is tried after it.
find_jdk() {
  local home javac
  if [[ -n ${MORULA_JAVA_HOME:-} ]]; then
    is_jdk "$MORULA_JAVA_HOME" || die "MORULA_JAVA_HOME ($MORULA_JAVA_HOME) is not a JDK $JAVA_VERSION."
    export JAVA_HOME=$MORULA_JAVA_HOME
    return
  fi
  for home in "${JAVA_HOME:-}" /usr/lib/jvm/* /opt/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    ~/.sdkman/candidates/java/* ~/.jdks/* "${CONDA_PREFIX:-}/lib/jvm"; do
    if is_jdk "$home"; then
      export JAVA_HOME=$home
      return
    fi
  done
  if javac=$(command -v javac) && javac=$(readlink -f "$javac") && is_jdk "${javac%/bin/javac}"; then
    export JAVA_HOME=${javac%/bin/javac}
    return
  fi
  die "found no JDK $JAVA_VERSION. Install one (https://adoptium.net, or conda-forge's openjdk=$JAVA_VERSION) and set JAVA_HOME."
}
