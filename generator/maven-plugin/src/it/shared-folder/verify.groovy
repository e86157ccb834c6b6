def log = new File(basedir, 'build.log').text
assert !log.contains('Removed')
assert log =~ /left\.yaml:1:7: error: this gives the same class, arms.LeftKinematics, as .* in generate \(first\)/
assert log =~ /left\.yaml:1:1: error: this gives the same file, .*left\.html, as .* in equations \(first\)/
assert log =~ /ManualKinematics\.java:1:1: error: kinegen did not write this file/

def arms = new File(basedir, 'out/arms')
assert new File(arms, 'LeftKinematics.java').text.contains('A1 = 1.5')
assert new File(arms, 'RightKinematics.java').text.contains('A1 = 2.0')
assert new File(arms, 'ManualKinematics.java').text == '// mine'
