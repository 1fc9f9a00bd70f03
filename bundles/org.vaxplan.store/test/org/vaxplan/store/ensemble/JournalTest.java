package org.vaxplan.store.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @Test
  void aFileThatCannotBeFlushedLeavesNoOtherOpen(@TempDir Path folder) throws IOException {
    RandomAccessFile lost = new RandomAccessFile(folder.resolve("a").toFile(), "rw");
    lost.close();
    try (RandomAccessFile next = new RandomAccessFile(folder.resolve("b").toFile(), "rw")) {
      assertThatIOException().isThrownBy(() -> Journal.flushAndClose(List.of(lost, next)));
      assertThat(next.getFD().valid()).isFalse();
    }
  }
}
