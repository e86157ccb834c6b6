[left: '0.25', right: '0.75'].each { module, length ->
  def source = new File(basedir, "$module/target/generated-sources/kinegen/kinematics/ArmKinematics.java")
  assert source.text.contains("A1 = $length;")
  assert new File(basedir, "$module/target/classes/kinematics/ArmKinematics.class").isFile()
}
def log = new File(basedir, 'build.log').text
assert !(log =~ /not marked as (@threadSafe|thread-safe)/)
assert log =~ /gives the same class, .* in generate \(default\) of test:(left|right)/
