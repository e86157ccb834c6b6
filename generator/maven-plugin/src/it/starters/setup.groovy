import dev.kinegen.internal.tasks.InitTask

InitTask.templates().keySet().each { InitTask.of(it).get().writeMavenProject(basedir.toPath().resolve(it)) }
return true
