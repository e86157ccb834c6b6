assert new File(basedir, 'target/classes/kinematics/ArmKinematics.class').isFile()
assert !new File(basedir, 'build.log').text.contains('platform encoding')
