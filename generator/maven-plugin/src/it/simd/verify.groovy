def runtime = new File(localRepositoryPath, 'dev/kinegen/kinegen-runtime').listFiles().find { it.isDirectory() }
def classpath = [new File(basedir, 'target/classes'), new File(runtime, "kinegen-runtime-${runtime.name}.jar")]
def java = new File(System.getProperty('java.home'), 'bin/java').path

[[], ['--add-modules=jdk.incubator.vector']].each { flags ->
  def command = [java] + flags + ['-cp', classpath.join(File.pathSeparator), 'kinematics.Sweep']
  def output = command.execute().text
  assert Double.parseDouble((output =~ /difference (\S+)/)[0][1]) < 1e-14
}
return true
