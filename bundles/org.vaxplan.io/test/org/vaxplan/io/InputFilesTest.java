package org.vaxplan.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class InputFilesTest {
  @Test
  void aMarkDecidesTheEncodingDespiteAStrayByte() {
    byte[] bytes = "\uFEFFâge,?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(InputFiles.decode(bytes)).isEqualTo("âge,\uFFFD");
  }
}
