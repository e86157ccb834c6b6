def arms = new File(basedir, 'out/arms')
arms.mkdirs()
new File(arms, 'ManualKinematics.java').text = '// mine'
return true
