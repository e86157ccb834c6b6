// Every sample, so that each kind of method is compiled and checked.
new File(root, 'samples/arms').eachFileMatch(~/.*\.yaml/) {
  new File(basedir, "src/main/kinematics/$it.name").bytes = it.bytes
}
return true
