import dev.kinegen.internal.tasks.starter.Starter

Starter.values().each {
  def report = new File(basedir, "${it.word()}/target/surefire-reports/robot.RobotTest.txt")
  assert report.text.contains('Tests run: 3, Failures: 0, Errors: 0')
}
return true
