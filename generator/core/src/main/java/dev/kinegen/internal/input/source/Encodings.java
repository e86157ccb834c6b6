package dev.kinegen.internal.input.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the bytes of a text file, however it was saved, into plain text. */
final class Encodings {
  private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\u0085\u2028\u2029]");
  private static final Pattern ODD_SPACE =
      Pattern.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]");
  private static final Pattern INVISIBLE = Pattern.compile("[\ufeff\u200b\u200e\u200f\u2060]");

  private Encodings() {}

  static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    // Most files have nothing to replace, and on a large one the three searches are slow.
    if (text.indexOf('\r') < 0 && StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
      return text;
    }
    text = INVISIBLE.matcher(text).replaceAll("");
    text = ODD_SPACE.matcher(text).replaceAll(" ");
    return LINE_END.matcher(text).replaceAll("\n");
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
    if (startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return startsWith(bytes, 0xef, 0xbb, 0xbf)
          ? StandardCharsets.UTF_8
          : Charset.forName("windows-1252");
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
