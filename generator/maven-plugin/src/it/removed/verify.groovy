assert new File(basedir, 'build.log').text.contains('Removed kinematics.OldKinematics')
assert new File(basedir, 'target/generated-sources/kinegen/kinematics').list() == ['ArmKinematics.java']
