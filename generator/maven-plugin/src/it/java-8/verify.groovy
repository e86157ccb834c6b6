int java8 = 52
assert new File(basedir, 'target/classes/kinematics/ArmKinematics.class').bytes[7] == java8
assert new File(basedir, 'target/classes/kinematics/Ur5eKinematics.class').isFile()
assert new File(basedir, 'build.log').text.contains('Checking unresolved references to net.sf.androidscents')
