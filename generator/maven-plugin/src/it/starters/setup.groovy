import dev.kinegen.internal.output.OutputFiles
import dev.kinegen.internal.starter.Starter

Starter.values().each { OutputFiles.write(it.project(basedir.toPath().resolve(it.word()))) }
return true
