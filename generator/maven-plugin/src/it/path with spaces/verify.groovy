assert new File(basedir, 'target/classes/spaced/LeftArmKinematics.class').isFile()
