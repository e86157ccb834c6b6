assert new File(basedir, 'target/classes/kinematics/ArmKinematics.class').isFile()

def source = new File(basedir, 'target/generated-sources/kinegen/kinematics/ArmKinematics.java').text
assert source.contains('void jacobian(') && source.contains('int inversePosition(')
assert !source.contains('void frames(')
