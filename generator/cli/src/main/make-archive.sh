#!/bin/sh
# Makes kinegen.jsa, the launcher's class-data archive, in the folder of kinegen.jar, where it runs.
# The archive is a static one, since a dynamic one that is cut short crashes the JVM.
# Usage: make-archive.sh JAVA DESCRIPTION...
set -eu

java=$1
shift
mkdir -p archive
"$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=archive/classes.txt \
  -jar kinegen.jar generate --output=archive "$@"

# JDK 17 leaves a class out if its jar's URL has an escape, such as %20 for a space. The URL is of
# the path with its links resolved, while the archive records the path as given. So the jar is given
# by a link, which leads to a copy in the temporary folder only while the archive is made.
copy=$(mktemp -d)
trap 'rm -rf "$copy"; ln -sf ../kinegen.jar archive/kinegen.jar' EXIT
cp -p kinegen.jar "$copy"
jar=$PWD/archive/kinegen.jar
ln -sf "$copy/kinegen.jar" "$jar" || jar=$PWD/kinegen.jar
"$java" -Xshare:dump -XX:SharedClassListFile=archive/classes.txt \
  -XX:SharedArchiveFile=kinegen.jsa --class-path="$jar"
