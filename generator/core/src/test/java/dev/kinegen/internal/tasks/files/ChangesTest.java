package dev.kinegen.internal.tasks.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class ChangesTest {
  private static final String OURS = OutputFiles.MARK + " once\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxrwxrwx", "r--r-----"})
  void aReplacedFileKeepsItsPermissions(String permissions) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    new Changes().write(file, "new").apply();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo(permissions);
  }

  @Test
  void everyKindOfWriteGoesThroughADanglingLink() throws IOException {
    new Changes()
        .write(link("written", "far/a"), "a")
        .create(link("created", "far/b"), new byte[] {'b'}, "move it")
        .writeSource(link("source", link("second", "far/c").toString()), "c")
        .write(link("inner", "far/deep").resolve("../d"), "d")
        .apply();
    for (String name : List.of("a", "b", "c", "d")) {
      assertThat(folder.resolve("far").resolve(name)).hasContent(name);
    }
    assertThat(Stream.of("written", "created", "source", "second", "inner").map(folder::resolve))
        .allMatch(Files::isSymbolicLink);
  }

  @Test
  void aLinkProtectsTheFileBehindIt() throws IOException {
    Files.writeString(folder.resolve("mine"), "mine");
    Path link = link("link", "mine");
    assertThatThrownBy(() -> new Changes().create(link, new byte[0], "move it"))
        .hasMessageContaining("the file exists");
    assertThatThrownBy(() -> new Changes().writeSource(link, OURS))
        .hasMessageContaining("did not write this file");
  }

  @Test
  void aLoopOfLinksIsRefused() throws IOException {
    Path loop = link("loop", "loop");
    assertThatThrownBy(() -> new Changes().write(loop, "text").apply())
        .hasMessageContaining("form a loop");
    assertThat(loop).isSymbolicLink();
  }

  @Test
  void aRefusedWriteLeavesEverythingAsItWas() throws IOException {
    Path stale = Files.writeString(folder.resolve("Stale.java"), OURS);
    Path kept = Files.writeString(folder.resolve("kept"), "old");
    Changes changes =
        new Changes()
            .write(kept, "new")
            .write(folder.resolve("fresh/folder/file"), "new")
            .write(kept.resolve("below a file"), "new");
    assertThat(changes.removeSource(stale)).isTrue();
    assertThatThrownBy(changes::apply).hasMessageContaining("is in the way");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Stale.java", "kept");
    assertThat(kept).hasContent("old");
  }

  @Test
  void aRefusedRemovalBringsBackTheOthers() throws IOException {
    Path first = Files.writeString(folder.resolve("First.java"), OURS);
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path second = Files.writeString(inner.resolve("Second.java"), OURS);
    Changes changes = new Changes().write(folder.resolve("fresh"), "new");
    changes.removeSource(first);
    changes.removeSource(second);
    Files.delete(second);
    Files.delete(inner);
    Files.createFile(inner);
    assertThatThrownBy(changes::apply).hasMessageContaining("cannot remove");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("First.java", "inner");
  }

  @Test
  void aFileThatAnotherRunHasRemovedIsNoFailure() throws IOException {
    Path stale = Files.writeString(folder.resolve("Stale.java"), OURS);
    Changes changes = new Changes().write(folder.resolve("fresh"), "new");
    changes.removeSource(stale);
    Files.delete(stale);
    changes.apply();
    assertThat(folder.toFile().list()).containsExactly("fresh");
  }

  @Test
  void onlyTheLeftoversOfEndedProcessesAreRemoved() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "same");
    String ending = UUID.randomUUID() + ".tmp";
    for (String process : List.of("", "999999999_5-", ProcessHandle.current().pid() + "_5-")) {
      Files.createFile(folder.resolve(".kinegen-" + process + ending));
    }
    Path running = Files.createFile(TemporaryFiles.beside(file));
    Path mine = Files.createFile(folder.resolve(".kinegen-notes.tmp"));
    new Changes().write(file, "same").apply();
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactlyInAnyOrder(file, running, mine);
    }
  }

  @Test
  void aDraftThatVanishesWithItsFolderIsWrittenAgain() throws IOException {
    Path inner = folder.resolve("inner");
    try (Staging staging = new Staging()) {
      Staging.Step step = staging.write(inner.resolve("file"), new byte[] {'a'});
      Files.delete(inner.resolve(inner.toFile().list()[0]));
      Files.delete(inner);
      step.run();
      staging.finish();
    }
    assertThat(inner.resolve("file")).hasContent("a");
  }

  @Test
  void runsIntoOneFolderDoNotDisturbEachOther() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (int round = 0; round < 50; round++) {
        Path shared = folder.resolve(round + "/shared");
        Path stale = Files.writeString(folder.resolve("Stale.java"), OURS);
        Runnable good =
            () -> {
              Changes changes = new Changes().writeSource(shared.resolve("A.java"), OURS);
              changes.removeSource(stale);
              changes.apply();
            };
        // This one takes back the folders that it made.
        Changes bad = new Changes().write(shared.resolve("B.java"), OURS).write(folder, "");
        Runnable refused = () -> assertThatThrownBy(bad::apply).hasMessageContaining("in the way");
        for (Future<Object> run :
            threads.invokeAll(
                Stream.of(refused, good, good, good).map(Executors::callable).toList())) {
          run.get();
        }
        assertThat(shared.toFile().list()).containsExactly("A.java");
        assertThat(stale).doesNotExist();
      }
    } finally {
      threads.shutdown();
    }
  }

  private Path link(String name, String target) throws IOException {
    return Files.createSymbolicLink(folder.resolve(name), Path.of(target));
  }
}
