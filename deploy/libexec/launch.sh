# shellcheck shell=bash
# What a checkout's launcher and an installation's have in common: finding Java, keeping class-data
# archives, and starting the command. The script that sources this sets "root" and "jar".

fail() {
  echo "graphmine: $1" >&2
  exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "Java was not found. Install a JDK, 17 or later, or set JAVA_HOME."

java_options=(
  -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xshare:auto -Xlog:disable
  # From 24 on, a JVM warns of Hadoop's use of Unsafe and of native code. 17 lacks the last option.
  -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED
  --sun-misc-unsafe-memory-access=allow
)

# Java reads file names in the locale's encoding, and in the plain C locale that is ASCII.
if [[ ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} =~ ^(C|POSIX)$ ]]; then
  export LC_ALL=C.UTF-8
fi

# Class-data archives halve the start-up. They fit only the JVM and the jars that made them, so each
# pair has a folder under $1, with a note of which files those were.
find_archives() {
  local key
  key=$(cksum <<<"$java $jar")
  archives=$1/${key%% *}
  origin=$(LC_ALL=C TZ=UTC ls -lLin "$java" "$jar")
}

is_trained() {
  [[ -f $archives/origin && $(<"$archives/origin") == "$origin" ]]
}

# Records the classes that a small analysis loads. Files are renamed into place, so several
# launchers may train at once. A failure costs only time: a JVM does without a missing archive.
train() (
  mkdir -p "$archives" && scratch=$(mktemp -d "$archives/training.XXXXXX") || exit 0
  trap 'rm -rf "$scratch"' EXIT
  java=$(readlink -f "$java")
  cd "$scratch"
  if GRAPHMINE_WORKER_OPTS=-XX:ArchiveClassesAtExit=worker.jsa "$java" "${java_options[@]}" \
    -XX:ArchiveClassesAtExit=client.jsa -jar "$jar" analyze "$root/examples/bow-tie.txt" -o result; then
    mv -f worker.jsa client.jsa .. || true
  elif (($? > 128)); then
    exit 0 # Interrupted: the next run tries again.
  fi
  echo "$origin" >origin && mv -f origin ..
) >/dev/null 2>&1 </dev/null

launch() {
  local terminal=false
  [[ -t 2 && ${TERM:-dumb} != dumb ]] && terminal=true
  if is_trained && [[ -f $archives/client.jsa ]]; then
    java_options+=(-XX:SharedArchiveFile="$archives/client.jsa" -Dgraphmine.workerArchive="$archives/worker.jsa")
  fi
  exec "$java" "${java_options[@]}" -Dgraphmine.terminal=$terminal -jar "$jar" "$@"
}
