package dev.kinegen.internal.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the bytes of a text file, however it was saved, into plain text. */
public final class Encodings {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\u0085\u2028\u2029]");
  private static final Pattern ODD_SPACE =
      Pattern.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]");
  private static final Pattern INVISIBLE = Pattern.compile("[\ufeff\u200b\u200e\u200f\u2060]");

  private Encodings() {}

  static String decode(byte[] bytes) {
    return plain(new String(bytes, wideCharset(bytes).orElseGet(() -> narrowCharset(bytes))));
  }

  /** Decodes a stream as it arrives, and drops its byte-order mark. */
  public static Reader reader(InputStream stream) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(stream, 4);
    byte[] start = bytes.readNBytes(4);
    bytes.unread(start);
    CharsetDecoder decoder =
        wideCharset(start).map(Charset::newDecoder).orElseGet(Utf8OrWindows::new);
    PushbackReader text =
        new PushbackReader(
            new InputStreamReader(bytes, decoder.onMalformedInput(CodingErrorAction.REPLACE)));
    int first = text.read();
    if (first >= 0 && first != '\ufeff') {
      text.unread(first);
    }
    return text;
  }

  /** Returns text with {@code \n} line ends, plain spaces and no invisible marks. */
  public static String plain(String text) {
    // Most files have nothing to replace, and on a large one the three searches are slow.
    if (text.indexOf('\r') < 0 && StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
      return text;
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return LINE_END.matcher(ODD_SPACE.matcher(visible).replaceAll(" ")).replaceAll("\n");
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
    if (startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[1] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  private static Charset narrowCharset(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return startsWith(bytes, 0xef, 0xbb, 0xbf) ? StandardCharsets.UTF_8 : WINDOWS;
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }

  /** A stream cannot be tried as a whole, so each byte that is not UTF-8 is taken as Windows'. */
  private static final class Utf8OrWindows extends CharsetDecoder {
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Utf8OrWindows() {
      super(StandardCharsets.UTF_8, 1, 1);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError() && out.hasRemaining()) {
        out.put(new String(new byte[] {in.get()}, WINDOWS));
        result = utf8.decode(in, out, false);
      }
      return result.isError() ? CoderResult.OVERFLOW : result;
    }
  }
}
