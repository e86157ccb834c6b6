int java8 = 52
assert new File(basedir, 'target/classes/kinematics/ArmKinematics.class').bytes[7] == java8
