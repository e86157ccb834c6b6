def log = new File(basedir, 'build.log').text
assert log =~ /\[ERROR\] .*first\.yaml:3:12: error: .*did you mean 'alpha'/
assert log =~ /\[ERROR\] .*second\.yaml:2:14: error: .*declare it/
assert !log.contains('\tat ')
assert log.count("did you mean 'alpha'") == 1
assert !new File(basedir, 'target/generated-sources/kinegen').exists()
