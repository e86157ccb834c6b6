assert new File(basedir, 'target/classes/kinematics/ArmKinematics.class').isFile()
assert new File(basedir, 'target/classes/com/acme/OtherKinematics.class').isFile()
assert new File(basedir, 'target/kinegen/com/acme/other.html').text.contains('<math>')
assert new File(basedir, 'target/kinegen/com/acme/other.html').text.contains('<h2>Coriolis matrix')
assert new File(basedir, 'target/kinegen/arm.html').text.contains('Inverse: planar two-link arm')
assert new File(basedir, 'target/kinegen/arm.html').text.contains('in the axes of the tool')
assert new File(basedir, 'target/kinegen/arm.html').text.contains('<h2>Singularities')
assert new File(basedir, 'target/test-classes/kinematics').list().every { it.startsWith('Rig') }
assert new File(basedir, 'target/test-classes/kinematics/RigKinematics.class').isFile()
assert !new File(basedir, 'target/classes/kinematics/RigKinematics.class').exists()

def log = new File(basedir, 'build.log').text
assert log.contains('kinegen:generate') && log.contains('kinegen:test-generate')
assert log.contains('[INFO] kinematics.ArmKinematics: 2 joints; pose in 2 multiplies')
assert log =~ /\[WARNING\] .*vague\.yaml:1:1: warning: no convention/
assert log =~ /\[WARNING\] .*missed\.json:1:1: warning: this description is passed over/
assert log =~ /\[WARNING\] .*arm\.yaml:.* the dynamics are left out/
assert !(log =~ /SLF4J|StatusLogger|\tat /)

def classpath = (log =~ /\((?:f|s)\) (?:classpathElements|compilePath) = \[(.*)\]/)[0][1].split(', ')
assert classpath.findAll { it.endsWith('.jar') }*.replaceAll(/.*[\/\\]|-[\d.]+jar/, '') == ['kinegen-runtime']
