#!/usr/bin/env bash
# assemble.sh VERSION: packs rlk, with a Java runtime of its own, into target/rustlike-VERSION-OS-ARCH.tar.gz.
set -euo pipefail

root=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd)
work=$root/component/target
log=$work/log
# shellcheck source=launcher/runtime.sh
source "$root/launcher/runtime.sh"

jdk=$(find_jdk)
name=rustlike-$1-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m)
image=$work/$name
rm -rf "$image" "$work"/{input,rlk,rlk.app} "$work"/*.tar.gz
mkdir -p "$work/input"

link_runtime "$jdk" "$work/runtime"
cp "$root/launcher/target/rustlike-launcher.jar" "$work/input/"
quietly "$jdk/bin/jpackage" --type app-image --name rlk --dest "$work" --input "$work/input" \
    --runtime-image "$work/runtime" --main-jar rustlike-launcher.jar --main-class org.rustlike.launcher.Main
if [[ -d $work/rlk.app ]]; then
    mv "$work/rlk.app" "$image"
    app=$image/Contents/app
    runtime=$image/Contents/runtime/Contents/Home
    mkdir "$image/bin"
    ln -s ../Contents/MacOS/rlk "$image/bin/rlk"
else
    mv "$work/rlk" "$image"
    app=$image/lib/app
    runtime=$image/lib/runtime
fi
copy_jars "$jdk" "$app"

# The cache remembers when each jar was changed, and an archive keeps only whole seconds.
find "$app" -name '*.jar' -exec touch -t "$(date +%Y%m%d%H%M)" {} +
train "$runtime" "$app"

# shellcheck disable=SC2016 # The launcher fills in $APPDIR.
{
    printf '[Application]\napp.mainclass=org.rustlike.launcher.Main\n'
    printf 'app.classpath=$APPDIR/%s\n' "${class_path[@]}"
    printf '\n[JavaOptions]\n'
    printf 'java-options=%s\n' "${jvm_options[@]}" '-XX:AOTCache=$APPDIR/rlk.aot' '-Dtruffle.attach.library=$APPDIR/libtruffleattach'
} >"$app/rlk.cfg"

mkdir "$image/licences"
cp -RL "$runtime/legal" "$image/licences/java-runtime"
# JLine's jars have no licence text. The JDK bundles the same library, and has it.
cp -L "$jdk/legal/jdk.internal.le/jline.md" "$image/licences/"
quietly "$jdk/bin/java" "$root/component/CollectNotices.java" "$image/licences" "$work"/sources/*.jar
{
    echo "The libraries that rlk is made with, and their licences. The texts are in the files named after them."
    echo "Those of Java itself are in java-runtime/, where java.base/LICENSE is the GPL with the Classpath Exception."
    cat "$work/THIRD-PARTY.txt"
} >"$image/licences/THIRD-PARTY.txt"
cp -R "$root"/{README.md,docs} "$image/"

tar -C "$work" -cf - "$name" | gzip -1 >"$work/$name.tar.gz"
