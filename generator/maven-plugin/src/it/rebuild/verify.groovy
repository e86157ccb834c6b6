def log = new File(basedir, 'build.log').text
assert log.count('ArmKinematics is up to date') == 1
assert log.count('Compiling 1 source file') == 1

def loaded = new File(basedir, 'loaded.txt').text
assert loaded.contains('dev.kinegen.internal.tasks.GenerateFolderTask')
assert !loaded.contains('org.matheclipse')

// Eclipse's m2e replaces this jar with its own, and cannot if the plugin bundles it.
assert loaded =~ /incremental\.BuildContext source: .*plexus-build-api-[\d.]+jar/
assert !(loaded =~ /org\.sonatype\.plexus\.build\..* source: .*kinegen-maven-plugin-/)
