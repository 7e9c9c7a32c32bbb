# shellcheck shell=bash
# How rlk's own Java runtime is made and started. Read by ./rlk and by component/assemble.sh, which set $root and $log.

# The JIT on a stock JDK; see docs/architecture.md for why the compiler is on the plain module path.
jvm_options=(
    -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI -XX:+UseSerialGC -XX:-UsePerfData
    -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m
    -XX:StackReservedPages=0 -XX:MaxRAMPercentage=50 -Xlog:disable
    --enable-native-access=org.graalvm.truffle,org.jline.terminal.ffm --sun-misc-unsafe-memory-access=allow
    --add-modules=jdk.graal.compiler,org.graalvm.truffle.runtime,org.graalvm.launcher,org.jline.reader,org.jline.terminal.ffm
)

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

# link_runtime JDK FOLDER
link_runtime() {
    rm -rf "$2"
    quietly "$1/bin/jlink" --no-header-files --no-man-pages --output "$2" \
        --add-modules java.logging,java.management,java.sql,jdk.management,jdk.unsupported,jdk.jfr,jdk.internal.vm.ci
}

# copy_jars JDK FOLDER: ours for the class path, and the rest in modules/.
copy_jars() {
    rm -rf "$2/modules"
    cp -R "$root/launcher/target/lib" "$2/modules"
    mv "$2/modules/rustlike-language.jar" "$2/"
    cp "$root/launcher/target/rustlike-launcher.jar" "$2/"
    quietly "$1/bin/java" "$root/launcher/src/build/ExpandSwitches.java" "$2/rustlike-language.jar" "$2"/modules/*.jar
}

# set_paths FOLDER: the options that find what copy_jars put there.
set_paths() {
    path_options=(--module-path="$1/modules" --class-path "$1/rustlike-language.jar:$1/rustlike-launcher.jar")
}

# train RUNTIME FOLDER: leaves rlk.aot beside the jars. Without that cache, rlk only starts more slowly.
train() {
    set_paths "$2"
    rm -f "$2/rlk.aot"
    "$1/bin/java" -XX:AOTCacheOutput="$2/rlk.aot" "${jvm_options[@]}" "${path_options[@]}" org.rustlike.launcher.Main \
        "$root/launcher/src/training/workload.rs" >"$log" 2>&1 </dev/null || rm -f "$2/rlk.aot"
}
