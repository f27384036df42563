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
  -XX:-UsePerfData -Xshare:auto -Xlog:disable
  # A direct run computes in this JVM. A graph is a few large arrays that stay, so the simplest
  # collector does, with a small young generation. A heap costs nothing until it is touched.
  -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -XX:InitialRAMPercentage=10 -Xmn32m
  -XX:+UseTransparentHugePages
  # The optimising compiler is kept for the loops over edges, which pass these counts at once.
  -XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=300000
  # Those loops run once or a few times, so they should not wait long for either compiler.
  -XX:Tier3BackEdgeThreshold=5000 -XX:Tier4BackEdgeThreshold=15000
  # Less inlining and unrolling: those loops wait for memory, and compiling takes a core from them.
  -XX:FreqInlineSize=80 -XX:InlineSmallCode=1000 -XX:LoopMaxUnroll=4
  # Classes in the class-data archive were verified when it was made, except those in old bytecode.
  # For picocli's that would take a tenth of a short run, and this JVM loads only graphmine's jars.
  -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote
  # From 24 on, a JVM warns of Hadoop's use of Unsafe and of native code. 17 lacks the last option.
  -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED
  --sun-misc-unsafe-memory-access=allow
)

# Java reads file names in the locale's encoding, and in the plain C locale that is ASCII. It also
# falls back to C if any category names a locale that is not installed, of which "locale" warns.
if [[ ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} =~ ^(C|POSIX)$ || -n $(locale charmap 2>&1 >/dev/null) ]]; then
  export LC_ALL=C.UTF-8
fi

# A class-data archive halves the start-up. It fits only the JVM and the jars that made it, so each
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

# Archives the classes that a small analysis loads, directly and on Giraph. The JVM's simpler
# archiving at exit would leave out libraries in old bytecode, such as picocli and log4j. Files are
# renamed into place, so several launchers may train at once. A failure costs only time.
# SPECIES_RESOLVE lines are left out: with those classes archived, Java 17 crashes under Flight Recorder.
train() (
  mkdir -p "$archives" && scratch=$(mktemp -d "$archives/training.XXXXXX") || exit 0
  trap 'rm -rf "$scratch"' EXIT
  java=$(readlink -f "$java")
  cd "$scratch"
  rm -f ../classes.jsa
  local analyze=(-jar "$jar" analyze "$root/examples/bow-tie.txt")
  if GRAPHMINE_WORKER_OPTS= "$java" "${java_options[@]}" -XX:DumpLoadedClassList=direct.list "${analyze[@]}" -o direct &&
    GRAPHMINE_WORKER_OPTS=-XX:DumpLoadedClassList=worker.list "$java" "${java_options[@]}" \
      -XX:DumpLoadedClassList=client.list "${analyze[@]}" --workers 1 -o embedded &&
    sed 's/ id: .*//' direct.list client.list worker.list | awk '!/^#|SPECIES_RESOLVE/ && !seen[$0]++' >classes.list &&
    "$java" -Xshare:dump -XX:SharedClassListFile=classes.list -XX:SharedArchiveFile=classes.jsa -cp "$jar"; then
    mv -f classes.jsa .. || true
  elif (($? > 128)); then
    exit 0 # Interrupted: the next run tries again.
  fi
  echo "$origin" >origin && mv -f origin ..
) >/dev/null 2>&1 </dev/null

launch() {
  local terminal=false
  [[ -t 2 && ${TERM:-dumb} != dumb ]] && terminal=true
  if is_trained && [[ -f $archives/classes.jsa ]]; then
    java_options+=(-XX:SharedArchiveFile="$archives/classes.jsa" -Dgraphmine.workerArchive="$archives/classes.jsa")
  fi
  local program=(-jar "$jar")
  if [[ -n ${GRAPHMINE_CLASSPATH:-} ]]; then
    # The class-data archive stays valid, since its jar comes first. The user's classes are verified.
    program=(-XX:+BytecodeVerificationRemote -cp "$jar:$GRAPHMINE_CLASSPATH" org.graphmine.cli.Main)
  fi
  exec "$java" "${java_options[@]}" -Dgraphmine.terminal=$terminal "${program[@]}" "$@"
}
