import dev.kinegen.internal.tasks.files.OutputFiles
import dev.kinegen.internal.tasks.starter.Starter

Starter.values().each { OutputFiles.write(it.project(basedir.toPath().resolve(it.word()))) }
return true
