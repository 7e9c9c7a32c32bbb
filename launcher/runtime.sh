# shellcheck shell=bash
# How rlk's own Java runtime is made and started. Read by ./rlk and by component/assemble.sh, which set $root and $log.

# The JIT on a stock JDK; see "Starting quickly" in docs/architecture.md.
jvm_options=(
    -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI -XX:+UseSerialGC -XX:+UseCompactObjectHeaders -XX:-UsePerfData
    -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m
    -XX:StackReservedPages=0 -XX:MaxRAMPercentage=50 -Xlog:disable -XX:-PrintWarnings -XX:-FlightRecorder
    --enable-native-access=org.graalvm.truffle,org.jline.terminal.ffm,ALL-UNNAMED --sun-misc-unsafe-memory-access=allow
    --add-modules=jdk.graal.compiler,org.graalvm.truffle.runtime,org.graalvm.launcher,org.jline.reader,org.jline.terminal.ffm
)

# The jars that are not linked into the runtime: our own, and the libraries for Cargo projects, not all of which are modules.
class_path=(
    rustlike-language.jar rustlike-launcher.jar tomlj.jar antlr4-runtime.jar gson.jar commonmark.jar
    commons-compress.jar commons-codec.jar commons-io.jar commons-lang3.jar
)

if [[ $OSTYPE == linux* ]]; then jvm_options+=(-XX:+UseTransparentHugePages); fi

fail() {
    echo "rlk: $1" >&2
    exit 2
}

find_jdk() {
    local candidate on_path
    on_path=$(command -v javac || true)
    for candidate in "${JAVA25_HOME:-}" "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/* \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
        if [[ -x $candidate/bin/jlink ]] && grep -qs '^JAVA_VERSION="25[."]' "$candidate/release"; then
            echo "$candidate"
            return
        fi
    done
    fail "JDK 25 is needed. Install one (Temurin 25, for example), or set JAVA25_HOME to where it is."
}

# Runs a step quietly, and shows its output only if it fails.
quietly() {
    "$@" >"$log" 2>&1 </dev/null || {
        cat "$log" >&2
        fail "the build failed"
    }
}

# link_runtime JDK FOLDER: the JDK's modules that rlk needs, with Truffle, the compiler and the tools linked in.
link_runtime() {
    local scratch=$2.scratch
    rm -rf "$2" "$scratch"
    quietly "$1/bin/jlink" --no-header-files --no-man-pages --output "$2" \
        --add-modules java.logging,java.management,java.sql,jdk.management,jdk.unsupported,jdk.jfr,jdk.internal.vm.ci
    # Linked from the JDK, its empty jdk.graal.compiler would win over the real one. So link again, from this image.
    quietly "$1/bin/jimage" extract --dir "$scratch/jdk" "$2/lib/modules"
    quietly "$1/bin/java" "$root/launcher/src/build/PrepareModules.java" "$scratch/jdk"
    cp -R "$root/launcher/target/lib" "$scratch/jars"
    (cd "$scratch/jars" && rm -f "${class_path[@]}" checker-qual.jar error_prone_annotations.jar)
    quietly "$1/bin/jlink" --disable-plugin generate-jli-classes --module-path "$scratch/jdk:$scratch/jars" \
        --add-modules ALL-MODULE-PATH --output "$scratch/image"
    mv -f "$scratch/image/lib/modules" "$2/lib/modules"
    rm -rf "$scratch"
}

# copy_jars JDK FOLDER: those of the class path, and Truffle's native library.
copy_jars() {
    local jar
    for jar in "${class_path[@]}"; do
        if [[ $jar == rustlike-launcher.jar ]]; then cp "$root/launcher/target/$jar" "$2/"; else cp "$root/launcher/target/lib/$jar" "$2/"; fi
    done
    quietly "$1/bin/java" "$root/launcher/src/build/ExpandSwitches.java" "$2/rustlike-language.jar" "$root"/launcher/target/lib/*.jar

    # Truffle would unpack this into the user's home, and go without the JIT where it cannot.
    local platform
    platform=$(uname -s | tr '[:upper:]' '[:lower:]')/$(uname -m | sed 's/x86_64/amd64/; s/arm64/aarch64/')
    (cd "$2" && quietly "$1/bin/jar" -xf "$root/launcher/target/lib/truffle-api.jar" "META-INF/resources/engine/libtruffleattach/$platform/bin")
    mv -f "$2"/META-INF/resources/engine/libtruffleattach/"$platform"/bin/* "$2/libtruffleattach"
    rm -r "$2/META-INF"
}

# set_paths FOLDER: the options that find what copy_jars put there.
set_paths() {
    local jar path=
    for jar in "${class_path[@]}"; do path+=${path:+:}$1/$jar; done
    path_options=(--class-path "$path" -Dtruffle.attach.library="$1/libtruffleattach")
}

# train RUNTIME FOLDER: leaves rlk.aot beside the jars. Without that cache, rlk only starts more slowly.
train() {
    set_paths "$2"
    rm -f "$2/rlk.aot"
    "$1/bin/java" -XX:AOTCacheOutput="$2/rlk.aot" "${jvm_options[@]}" "${path_options[@]}" org.rustlike.launcher.Main \
        "$root/launcher/src/training/workload.rs" >"$log" 2>&1 </dev/null || rm -f "$2/rlk.aot"
}
